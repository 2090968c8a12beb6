"use client";

import type { ReactElement } from "react";
import { Alert } from "@/components/ui/status";
import { formatCount } from "@/lib/exact/format";
import type { Grid } from "@/lib/rules/cells";
import { FilePicker } from "./file-picker";
import { UploadSheets } from "./upload-sheets";
import { UploadStatus } from "./upload-status";
import { useUpload } from "./use-upload";

/** The election form is its own preview, so a file that reads goes straight into it. */
export function ElectionUpload({
  roundId,
  onRead,
}: {
  roundId: string;
  onRead: (grid: Grid) => void;
}): ReactElement {
  const upload = useUpload({ storesAtOnce: () => true, onStored: ({ grid = {} }) => onRead(grid) });
  const { view } = upload;
  return (
    <div className="flex min-w-0 flex-col gap-3 print:hidden">
      <FilePicker
        kind="election"
        roundId={roundId}
        label="Fill from a file"
        hint="Or drop a CSV file or a workbook here. It fills the form and submits nothing."
        upload={upload}
      />
      <UploadStatus upload={upload} />
      {view?.status === "stored" && view.preview && (
        <Alert
          tone="good"
          title={`${formatCount(view.preview.added, "cell")} filled from ${view.files[0]?.name}. Check them before you submit.`}
        />
      )}
      {view?.status === "stored" && <UploadSheets upload={upload} />}
    </div>
  );
}
