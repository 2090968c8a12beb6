"use client";

import { useState, type ClipboardEvent, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { describeProblem, InputError, isInputError } from "@/lib/exact/input-error";
import { isFileError, type ReadOptions } from "@/lib/files/read-options";

/** Fills the form and gives the reader's notices, or throws and changes nothing. It imports its reader when called. */
type Place = (text: string, options: ReadOptions) => Promise<string[]>;

type Status = "reading" | { notices: string[] } | { error: InputError; retry: (answer: ReadOptions) => void };

const MAX_SHOWN = 5;

function hold(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

function Report({ status }: { status: Status }): ReactElement | null {
  if (status === "reading") return <Alert>Reading the paste…</Alert>;
  if ("notices" in status)
    return status.notices.length > 0 ? <Alert>{status.notices.join(" ")}</Alert> : null;
  const { error, retry } = status;
  const more = error.problems.length > MAX_SHOWN ? [`And ${error.problems.length - MAX_SHOWN} more.`] : [];
  return (
    <Alert tone="bad" title="Nothing was pasted.">
      <Bullets items={[...error.problems.slice(0, MAX_SHOWN).map(describeProblem), ...more]} />
      {(isFileError(error) ? error.questions : []).map(({ id, text, choices = [] }) => (
        <div key={id} role="group" aria-label={text} className="mt-2">
          <Actions>
            <span className="font-medium">{text}</span>
            {choices.map(({ value, label }) => (
              <Button key={value} small onClick={() => retry({ [id]: value })}>
                {label}
              </Button>
            ))}
          </Actions>
        </div>
      ))}
    </Alert>
  );
}

/** Takes a block pasted from a spreadsheet, and leaves a single value to its field. `report` says how it went. */
export function usePaste(): { take: (event: ClipboardEvent, place: Place) => void; report: ReactElement } {
  const [status, setStatus] = useState<Status>({ notices: [] });

  function take(event: ClipboardEvent, place: Place): void {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    const form = event.currentTarget.closest("form");

    async function read(options: ReadOptions): Promise<void> {
      setStatus("reading");
      // Or the form could be sent with its old figures while the reader loads.
      form?.addEventListener("submit", hold);
      try {
        setStatus({ notices: await place(text, options) });
      } catch (error) {
        const failure = InputError.at("", "It could not be read. Check the connection and paste it again.");
        const retry = (answer: ReadOptions): void => void read({ ...options, ...answer });
        setStatus({ error: isInputError(error) ? error : failure, retry });
      } finally {
        form?.removeEventListener("submit", hold);
      }
    }
    void read({});
  }

  return { take, report: <Report status={status} /> };
}
