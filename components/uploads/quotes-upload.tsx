"use client";

import type { ReactElement } from "react";
import { FilePicker } from "./file-picker";
import { UploadPreview } from "./upload-preview";
import { UploadStatus } from "./upload-status";
import { useUpload } from "./use-upload";

export function QuotesUpload(): ReactElement {
  const upload = useUpload();
  return (
    <div className="flex min-w-0 flex-col gap-3 print:hidden">
      <FilePicker
        kind="quotes"
        multiple
        label="Upload quotes"
        hint="Or drop files here: gas, coal and carbon quotes as CSV or a workbook, and the ECB’s rates as it publishes them."
        upload={upload}
      />
      <UploadStatus upload={upload} />
      <UploadPreview upload={upload} submitLabel="Store the quotes" />
    </div>
  );
}
