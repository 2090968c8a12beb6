"use client";

import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Actions } from "@/components/ui/page";
import { saveFile } from "@/components/ui/save-file";
import { Alert } from "@/components/ui/status";
import { attempt } from "./attempt";
import { encodeWork, savedNames, storeWork } from "./saved-work";
import type { ToolWork } from "./use-tool";

interface SaveDialogProps<Data> {
  work: ToolWork<Data>;
  onSaved: (message: string) => void;
  onClose: () => void;
}

export function SaveDialog<Data>({ work, onSaved, onClose }: SaveDialogProps<Data>): ReactElement {
  const [typed, setTyped] = useState("");
  const [failure, setFailure] = useState<string>();
  const { id } = work.format;
  const name = typed.trim() || "Untitled";

  function saveInBrowser(): void {
    const [problem] = attempt(() => storeWork(id, name, encodeWork(work.format, work.current()))).problems;
    if (problem) setFailure(problem.message);
    else onSaved(`Saved in this browser as "${name}".`);
  }

  function saveAsFile(): void {
    const fileName = `${id}-${name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.json`;
    saveFile(fileName, encodeWork(work.format, work.current()));
    onSaved(`Saved as the file ${fileName}.`);
  }

  return (
    <Dialog title="Save your work" onClose={onClose}>
      <form
        className="flex flex-col gap-3"
        onSubmit={(event) => {
          event.preventDefault();
          saveInBrowser();
        }}
      >
        <label className="flex flex-col gap-1 font-medium">
          Name
          <input
            className="input font-normal"
            value={typed}
            maxLength={80}
            placeholder="Untitled"
            onChange={(event) => setTyped(event.target.value)}
          />
        </label>
        <p className="text-muted">
          Nothing is sent to the server. Anyone who uses this browser can open what is saved in it.
        </p>
        {failure && <Alert tone="bad">{failure}</Alert>}
        <Actions>
          <Button type="submit" variant="primary">
            {savedNames(id).includes(name) ? `Replace "${name}" in this browser` : "Save in this browser"}
          </Button>
          <Button onClick={saveAsFile}>Save as a file</Button>
        </Actions>
      </form>
    </Dialog>
  );
}
