"use client";

import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Actions, Empty } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { MEGABYTE } from "@/lib/files/limits";
import { attempt } from "./attempt";
import { FileButton } from "./file-button";
import { decodeWork, deleteWork, savedNames, storedWork, type SaveFormat } from "./saved-work";

const MAX_SAVED_MB = 256;

interface ReopenDialogProps<Data> {
  format: SaveFormat<Data>;
  onOpen: (data: Data, name: string) => void;
  onClose: () => void;
}

export function ReopenDialog<Data>({ format, onOpen, onClose }: ReopenDialogProps<Data>): ReactElement {
  const [names, setNames] = useState(() => savedNames(format.id));
  const [deleting, setDeleting] = useState<string>();
  const [failure, setFailure] = useState<string>();

  function open(name: string, content: () => string | Uint8Array): void {
    const { result, problems } = attempt(() => decodeWork(format, content()));
    if (result === null) setFailure(problems[0]?.message);
    else onOpen(result, name);
  }

  async function openFile(file: File): Promise<void> {
    if (file.size > MAX_SAVED_MB * MEGABYTE)
      return setFailure(`The file is larger than the limit of ${MAX_SAVED_MB} MB.`);
    const bytes = await file.arrayBuffer().catch(() => null);
    if (bytes) open(file.name, () => new Uint8Array(bytes));
    else setFailure("The file could not be read.");
  }

  function remove(name: string): void {
    deleteWork(format.id, name);
    setNames(savedNames(format.id));
  }

  return (
    <Dialog title="Reopen saved work" onClose={onClose}>
      {failure && (
        <Alert tone="bad" title="Nothing was opened.">
          {failure}
        </Alert>
      )}
      {names.length === 0 && <Empty>Nothing is saved in this browser yet.</Empty>}
      <ul className="divide-line divide-y empty:hidden">
        {names.map((name) => (
          <li key={name} className="flex items-center justify-between gap-3 py-1.5">
            <button
              type="button"
              className="link min-h-6 min-w-0 text-left"
              onClick={() => open(name, () => storedWork(format.id, name))}
            >
              {name}
            </button>
            <Button
              small
              variant={deleting === name ? "danger" : "plain"}
              onClick={() => (deleting === name ? remove(name) : setDeleting(name))}
            >
              {deleting === name ? "Delete for good" : "Delete"} <span className="sr-only">{name}</span>
            </Button>
          </li>
        ))}
      </ul>
      <Actions>
        <FileButton accept=".json" onChoose={([file]) => void openFile(file)}>
          Choose a saved file
        </FileButton>
      </Actions>
    </Dialog>
  );
}
