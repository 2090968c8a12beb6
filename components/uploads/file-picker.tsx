"use client";

import { useRef, useState, type ReactElement } from "react";
import { post, type Outcome } from "@/components/form/send";
import { Button } from "@/components/ui/button";
import { useHydrated } from "@/components/ui/use-hydrated";
import { isInputError } from "@/lib/exact/input-error";
import { checkLimit, UPLOAD_LIMITS } from "@/lib/files/limits";
import type { UploadKind, UploadView } from "@/lib/operations/uploads/report";
import { TABLE_ENDINGS } from "./file-endings";
import type { UploadState } from "./use-upload";

interface FilePickerProps {
  kind: UploadKind;
  roundId?: string;
  label: string;
  hint: string;
  multiple?: boolean;
  upload: UploadState;
}

async function send(files: File[], kind: UploadKind, roundId?: string): Promise<Outcome<UploadView>> {
  try {
    // Checked here too, so that a huge file is refused before it is sent.
    checkLimit(
      "fileBytes",
      files.reduce((bytes, { size }) => bytes + size, 0),
      UPLOAD_LIMITS[kind],
    );
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { ok: false, code: "too-large", message: error.message, problems: [] };
  }
  const form = new FormData();
  form.set("kind", kind);
  if (roundId) form.set("roundId", roundId);
  for (const file of files) form.append("files", file);
  return post("/api/uploads", form);
}

/** A button and a drop zone, with the template beside them. */
export function FilePicker({ kind, roundId, label, hint, multiple, upload }: FilePickerProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [dragging, setDragging] = useState(false);
  const disabled = !useHydrated() || upload.busy;

  function choose(list: FileList | null): void {
    const files = [...(list ?? [])].slice(0, multiple ? undefined : 1);
    if (files.length > 0 && !disabled) upload.begin(() => send(files, kind, roundId));
  }

  const template = (format: string): ReactElement => (
    <a
      download
      className="link inline-block py-1"
      aria-label={`${format.toUpperCase()} template for ${kind.replace("_", " ")}`}
      href={`/api/templates/${kind}?${new URLSearchParams({ format, ...(roundId && { roundId }) })}`}
    >
      {format.toUpperCase()}
    </a>
  );

  return (
    <div
      className={`flex flex-wrap items-center gap-x-4 gap-y-2 rounded-md border border-dashed px-3 py-2 ${dragging ? "border-accent bg-accent-wash" : "border-edge"}`}
      onDragOver={(event) => {
        event.preventDefault();
        setDragging(true);
      }}
      onDragLeave={() => setDragging(false)}
      onDrop={(event) => {
        event.preventDefault();
        setDragging(false);
        choose(event.dataTransfer.files);
      }}
    >
      <Button disabled={disabled} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        accept={`${TABLE_ENDINGS},.zip${kind === "quotes" ? ",.xml" : kind === "pool_prices" ? ",.xml,.json" : ""}`}
        onChange={({ target }) => {
          choose(target.files);
          // Or the same file, once mended, could not be chosen again.
          target.value = "";
        }}
      />
      <span className="text-muted min-w-0 flex-1 basis-48 text-xs">{hint}</span>
      <span className="text-muted text-xs">
        Template: {template("xlsx")} or {template("csv")}
      </span>
    </div>
  );
}
