"use client";

import { useMemo, useRef, useState, useTransition, type ReactElement } from "react";
import { ErrorSummary } from "@/components/form/problems";
import { sendCommand, type Failure, type Outcome } from "@/components/form/send";
import { Button } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { useHydrated } from "@/components/ui/use-hydrated";
import { FileQuestions } from "@/components/uploads/file-questions";
import { SheetView } from "@/components/uploads/sheet/sheet-view";
import type { ReadOptions } from "@/lib/files/read-options";
import type { CommandResult } from "@/lib/web/commands";
import { RosterPreview, RosterResult } from "./roster-preview";

/** As base64, it must fit in a command. */
const MAX_KILOBYTES = 180;

const EXAMPLE = [
  ["Supplier", "Code", "Address", "Person", "Email", "Role"],
  ["Invented Energy Ltd", "INV", "1 Invented Road", "Ann Example", "ann@invented.example", "Trader"],
];

async function preview(table: Blob, options: ReadOptions): Promise<Outcome<CommandResult<"previewRoster">>> {
  if (table.size > MAX_KILOBYTES * 1024) {
    const message = `That is larger than ${MAX_KILOBYTES} KB. Paste its rows, or save them as CSV.`;
    return { ok: false, code: "too-large", message, problems: [] };
  }
  const bytes = new Uint8Array(await table.arrayBuffer());
  return sendCommand("previewRoster", {
    base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")),
    options,
  });
}

export function RosterImport(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [read, setRead] = useState<Outcome<CommandResult<"previewRoster">>>();
  const [sent, setSent] = useState<{ table: Blob; options: ReadOptions }>();
  const [result, setResult] = useState<CommandResult<"importRoster">>();
  const [busy, start] = useTransition();
  const disabled = !useHydrated() || busy;
  const failure = useMemo((): Failure | undefined => {
    if (!read?.ok) return read;
    const { problems } = read.result;
    return problems.length > 0
      ? { ok: false, code: "bad-input", message: "The list has faults.", problems }
      : undefined;
  }, [read]);

  function check(table: Blob | undefined, options: ReadOptions = {}): void {
    setRead(undefined);
    setSent(table && { table, options });
    if (table) start(async () => setRead(await preview(table, options)));
  }
  const answering = {
    options: sent?.options ?? {},
    onAnswer: (options: ReadOptions) => check(sent?.table, options),
  };

  return (
    <>
      <textarea
        aria-label="Suppliers and people, pasted"
        className="input font-mono whitespace-pre"
        rows={4}
        disabled={disabled}
        placeholder={EXAMPLE.map((row) => row.join("\t")).join("\n")}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          // What is added is always what is on screen.
          check(undefined);
        }}
      />
      <Actions>
        <Button disabled={disabled || !text.trim()} onClick={() => check(new Blob([`${text}\n`]))}>
          Check the list{busy && "…"}
        </Button>
        <Button disabled={disabled} onClick={() => picker.current?.click()}>
          Choose a file
        </Button>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            check(target.files?.[0]);
            // Or the same file, once mended, could not be chosen again.
            target.value = "";
          }}
        />
      </Actions>
      {failure && <ErrorSummary failure={failure} />}
      {read?.ok && (
        <FileQuestions questions={read.result.questions} unmapped={read.result.unmapped} {...answering} />
      )}
      {read?.ok && read.result.problems.length === 0 && (
        <RosterPreview
          {...read.result}
          onDone={(done) => {
            setResult(done);
            setRead(undefined);
            setText("");
          }}
        />
      )}
      {read?.ok && read.result.drawing && (
        <SheetView fileName="the list" drawing={read.result.drawing} {...answering} />
      )}
      {result && !read && <RosterResult {...result} />}
    </>
  );
}
