"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { saveFile } from "@/components/ui/save-file";
import { Alert } from "@/components/ui/status";
import { CopyButton } from "./copy-button";

export function RecoveryCodes({ codes, onSaved }: { codes: string[]; onSaved: () => void }): ReactElement {
  const text = `${codes.join("\n")}\n`;
  return (
    <>
      <Alert tone="warn" title="Save these recovery codes now">
        Each lets you in once without your phone. They are not shown again.
      </Alert>
      <ul aria-label="Recovery codes" className="grid gap-1 font-mono sm:grid-cols-2">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <Actions>
        <Button autoFocus onClick={() => saveFile("dc-desk-recovery-codes.txt", text)}>
          Download
        </Button>
        <CopyButton label="Copy" text={text} />
      </Actions>
      <Actions>
        <Button variant="primary" onClick={onSaved}>
          I have saved them
        </Button>
      </Actions>
    </>
  );
}
