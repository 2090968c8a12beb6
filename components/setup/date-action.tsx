"use client";

import { useId, useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import type { IsoDate } from "@/lib/exact/dates";

interface DateActionProps {
  label: string;
  action: string;
  initial?: IsoDate;
  busy?: boolean;
  onAction: (date: string) => void;
}

/** A date and a button inside a larger form. Enter presses that button, and does not send the form. */
export function DateAction({ label, action, initial = "", busy, onAction }: DateActionProps): ReactElement {
  const id = useId();
  const [date, setDate] = useState(initial);
  return (
    <div className="flex flex-wrap items-end gap-2">
      <div className="flex flex-col gap-1">
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        <input
          id={id}
          type="date"
          className="input"
          value={date}
          onChange={(event) => setDate(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            onAction(date);
          }}
        />
      </div>
      <Button aria-busy={busy} onClick={() => onAction(date)}>
        {action}
        {busy && "…"}
      </Button>
    </div>
  );
}
