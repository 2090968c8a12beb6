"use client";

import type { ReactElement } from "react";
import { FilePicker } from "@/components/uploads/file-picker";
import { UploadPreview } from "@/components/uploads/upload-preview";
import { UploadStatus } from "@/components/uploads/upload-status";
import { useUpload } from "@/components/uploads/use-upload";

export function PoolPriceUpload(): ReactElement {
  const upload = useUpload();
  return (
    <div className="flex min-w-0 flex-col gap-3 print:hidden">
      <FilePicker
        kind="pool_prices"
        multiple
        label="Upload pool prices"
        hint="Or drop files here, a month of daily files at once: SEMOpx’s day-ahead results, ENTSO-E’s CSV or XML, or any table of time and price."
        upload={upload}
      />
      <UploadStatus upload={upload} />
      <UploadPreview upload={upload} submitLabel="Store the prices" />
    </div>
  );
}
