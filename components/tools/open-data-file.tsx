"use client";

import { useState, type ReactElement, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { saveFile } from "@/components/ui/save-file";
import { Alert, Bullets } from "@/components/ui/status";
import { TABLE_ENDINGS } from "@/components/uploads/file-endings";
import { SheetView } from "@/components/uploads/sheet/sheet-view";
import { InputError, isInputError } from "@/lib/exact/input-error";
import type { Drawing } from "@/lib/files/drawing";
import { checkLimit, type Limits } from "@/lib/files/limits";
import { withSheetJs } from "@/lib/files/open/sheetjs";
import { isFileError, type ReadOptions } from "@/lib/files/read-options";
import type { Table } from "@/lib/files/table";
import { FileButton } from "./file-button";
import { Refusal } from "./refusal";

export interface DataFile {
  name: string;
  bytes: Uint8Array;
}

/** What to call the files that were opened together. */
export function namesOf(files: { name: string }[]): string {
  return files.length > 2 ? `${files.length} files` : files.map(({ name }) => name).join(" and ");
}

interface OpenDataFileProps {
  /** The button's text. */
  label: string;
  hint?: ReactNode;
  /** Endings to offer besides those of tables. */
  accept?: string;
  multiple?: boolean;
  limits?: Limits;
  /** Makes a file to fill in, which the reader takes. */
  template?: () => Table;
  /** Reads the files into the form and gives the reader's notices, or throws an InputError and changes nothing. */
  onOpen: (files: [DataFile, ...DataFile[]], options: ReadOptions) => string[] | Promise<string[]>;
}

type Files = [File, ...File[]];
type Status = {
  files: Files;
  options: ReadOptions;
  /** For each file that was read, up to one that was refused. */
  drawings: (Drawing | undefined)[];
} & ({ error: InputError } | { notices: string[] });

const MAX_DRAWN_FILES = 4;

async function bytesOf(file: File): Promise<DataFile> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Opens a data file in the browser. Nothing is uploaded. */
export function OpenDataFile({
  label,
  hint,
  accept,
  multiple,
  limits,
  template,
  onOpen,
}: OpenDataFileProps): ReactElement {
  const [status, setStatus] = useState<Status>();
  const [busy, setBusy] = useState(false);

  async function open(files: Files, options: ReadOptions): Promise<void> {
    setBusy(true);
    const drawings: Status["drawings"] = [];
    try {
      checkLimit(
        "fileBytes",
        files.reduce((bytes, { size }) => bytes + size, 0),
        limits,
      );
      const [first, ...others] = files;
      const read = await Promise.all([bytesOf(first), ...others.map(bytesOf)]);
      const notices = await withSheetJs(() => {
        drawings.length = 0;
        return onOpen(read, { ...options, limits, onDrawn: (drawing) => drawings.push(drawing) });
      });
      setStatus({ files, options, drawings, notices });
    } catch (error) {
      const cause = `It could not be read. ${error instanceof Error ? error.message : ""}`;
      if (isFileError(error)) {
        // A tool that reads its files elsewhere names the one that it refused.
        const named = files.findIndex(({ name }) => `${error.problems[0]?.field},`.startsWith(`${name},`));
        drawings[Math.max(named, drawings.length)] = error.drawing;
      }
      setStatus({ files, options, drawings, error: isInputError(error) ? error : InputError.at("", cause) });
    } finally {
      setBusy(false);
    }
  }

  async function saveTemplate(table: Table): Promise<void> {
    const { writeCsv } = await import("@/lib/files/write-csv");
    saveFile(`${table.title.toLowerCase().replace(/\W+/g, "-")}-template.csv`, writeCsv([table]));
  }

  const names = status && namesOf(status.files);
  return (
    <div className="flex max-w-full min-w-0 flex-col gap-2 print:hidden">
      <Actions>
        <FileButton
          accept={[TABLE_ENDINGS, accept].filter(Boolean).join()}
          multiple={multiple}
          disabled={busy}
          onChoose={(files) => void open(files, {})}
        >
          {busy ? "Reading…" : label}
        </FileButton>
        {template && (
          <Button small onClick={() => void saveTemplate(template())}>
            Template
          </Button>
        )}
        {hint && <span className="text-muted min-w-0 flex-1 basis-56 text-xs">{hint}</span>}
      </Actions>
      {status && "error" in status && (
        <Refusal
          title={`Could not open ${names}. Nothing has changed.`}
          error={status.error}
          options={status.options}
          onRetry={(options) => void open(status.files, options)}
        />
      )}
      {status && "notices" in status && (
        <Alert tone={status.notices.length > 0 ? "info" : "good"} title={`Opened ${names}.`}>
          {status.notices.length > 0 && <Bullets items={status.notices} />}
          <button type="button" className="link min-h-6" onClick={() => setStatus(undefined)}>
            Dismiss
          </button>
        </Alert>
      )}
      {status?.files
        .flatMap(({ name }, at) => {
          const drawing = status.drawings[at];
          if (!drawing) return [];
          const again = (options: ReadOptions): void => void open(status.files, options);
          return (
            <SheetView
              key={`${at} ${name}`}
              fileName={name}
              drawing={drawing}
              options={status.options}
              onAnswer={again}
            />
          );
        })
        .slice(-MAX_DRAWN_FILES)}
    </div>
  );
}
