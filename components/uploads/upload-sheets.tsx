"use client";

import type { ReactElement } from "react";
import { SheetView, type Sought } from "./sheet/sheet-view";
import type { UploadState } from "./use-upload";

/** The drawing of each file of an upload. */
export function UploadSheets({ upload, sought }: { upload: UploadState; sought?: Sought }): ReactElement {
  return (
    <>
      {upload.view?.files.map(
        ({ id, name, drawing, options }) =>
          drawing && (
            <SheetView
              key={id}
              fileName={name}
              drawing={drawing}
              options={options}
              sought={sought}
              onAnswer={(answers) => upload.answer(id, answers)}
            />
          ),
      )}
    </>
  );
}
