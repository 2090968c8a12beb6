"use client";

import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { useTableScope } from "@/components/ui/table/scope";
import { formatCount } from "@/lib/exact/format";

/** Accepts the letters that await it, among the rows that the table's filter or ticks leave. */
export function AcceptLetters({
  roundId,
  awaiting,
}: {
  roundId: string;
  awaiting: string[];
}): ReactElement | null {
  const { rows, which } = useTableScope();
  const inScope = new Set(rows.map(({ letter }) => letter));
  const numbers = awaiting.filter((number) => inScope.has(number));
  if (numbers.length === 0) return null;
  const label = `Accept ${formatCount(numbers.length, "letter")}`;
  return (
    <CommandDialog
      command="acceptLetters"
      input={{ roundId, numbers }}
      label={label}
      title={label}
      opener={{ variant: "primary" }}
      submitLabel="Accept them"
    >
      <p>
        This tells the desk that you have checked every letter marked “To accept”
        {which && ` in these rows: ${which}`}. You can still ask for a correction afterwards.
      </p>
    </CommandDialog>
  );
}
