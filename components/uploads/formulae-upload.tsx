"use client";

import type { ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import type { IsoDate } from "@/lib/exact/dates";
import { FilePicker } from "./file-picker";
import { UploadPreview } from "./upload-preview";
import { UploadStatus } from "./upload-status";
import { useUpload } from "./use-upload";

export function FormulaeUpload({
  roundId,
  effectiveFrom,
}: {
  roundId: string;
  effectiveFrom: IsoDate;
}): ReactElement {
  const upload = useUpload();
  return (
    <div className="flex min-w-0 flex-col gap-3 print:hidden">
      <FilePicker
        kind="formulae"
        roundId={roundId}
        label="Upload formulae"
        hint="Or drop a file here, as CSV or a workbook, with a row for each product and quarter."
        upload={upload}
      />
      <UploadStatus upload={upload} />
      <UploadPreview
        upload={upload}
        submitLabel="Publish the formulae"
        details={{ effectiveFrom, reason: "" }}
      >
        <FieldRow>
          <TextField name="effectiveFrom" label="In effect from" type="date" />
          <TextField name="reason" label="Reason" />
        </FieldRow>
      </UploadPreview>
    </div>
  );
}
