"use client";

import type { ReactElement } from "react";
import { FilePicker } from "./file-picker";
import { UploadPreview } from "./upload-preview";
import { UploadStatus } from "./upload-status";
import { useUpload } from "./use-upload";

export function EligibilityUpload({ roundId }: { roundId: string }): ReactElement {
  const upload = useUpload();
  return (
    <div className="flex min-w-0 flex-col gap-3 print:hidden">
      <FilePicker
        kind="eligibility"
        roundId={roundId}
        multiple
        label="Upload eligibility"
        hint="Or drop files here, as CSV or a workbook. Each supplier in them gets that matrix in place of its own."
        upload={upload}
      />
      <UploadStatus upload={upload} />
      <UploadPreview upload={upload} submitLabel="Store the eligibility" />
    </div>
  );
}
