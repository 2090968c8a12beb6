"use client";

import { useEffect, useRef, useState, type ReactElement } from "react";
import { Alert } from "@/components/ui/status";
import type { Problem } from "@/lib/exact/input-error";

const MAX_SHOWN = 8;

/** Stands where a result would be. It leads to each field at fault, and leaves the focus where the user is typing. */
export function ProblemList({ problems }: { problems: Problem[] }): ReactElement | null {
  const list = useRef<HTMLUListElement>(null);
  const [inputs, setInputs] = useState<HTMLInputElement[]>([]);
  useEffect(() => {
    setInputs([
      ...(list.current?.closest("main")?.querySelectorAll<HTMLInputElement>("[name][data-label]") ?? []),
    ]);
  }, [problems]);
  if (problems.length === 0) return null;

  return (
    <Alert tone="bad" title="There is no result until this is mended.">
      <ul ref={list}>
        {problems.slice(0, MAX_SHOWN).map(({ field, message }, index) => {
          const input = inputs.find(({ name }) => `${field}.`.startsWith(`${name}.`));
          const row = /\.(\d+)\./.exec(field)?.[1];
          return (
            <li key={index}>
              {input ? (
                <button type="button" className="link min-h-6 text-left" onClick={() => input.focus()}>
                  {input.dataset.label}: {message}
                </button>
              ) : (
                `${row ? `Row ${Number(row) + 1}: ` : ""}${message}`
              )}
            </li>
          );
        })}
        {problems.length > MAX_SHOWN && <li>And {problems.length - MAX_SHOWN} more.</li>}
      </ul>
    </Alert>
  );
}
