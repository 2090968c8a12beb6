"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { describeProblem, type InputError } from "@/lib/exact/input-error";
import { IGNORE_COLUMN, isFileError, type ReadOptions } from "@/lib/files/read-options";

interface RefusalProps {
  title: string;
  error: InputError;
  options: ReadOptions;
  /** Tries again with the user's answer. */
  onRetry: (options: ReadOptions) => void;
}

/** Why a file or a paste was not taken, with the questions that would settle it. */
export function Refusal({ title, error, options, onRetry }: RefusalProps): ReactElement {
  const { questions, unmapped } = isFileError(error) ? error : { questions: [], unmapped: null };
  return (
    <Alert tone="bad" title={title}>
      <div className="flex flex-col gap-2">
        <div className="max-h-48 overflow-y-auto" role="group" aria-label="Problems" tabIndex={0}>
          <Bullets items={error.problems.map(describeProblem)} />
        </div>
        {questions.map(({ id, text, choices = [] }) => (
          <Actions key={id}>
            <span className="font-medium">{text}</span>
            {choices.map(({ value, label }) => (
              <Button key={value} small onClick={() => onRetry({ ...options, [id]: value })}>
                {label}
              </Button>
            ))}
          </Actions>
        ))}
        {unmapped && (
          <fieldset className="grid grid-cols-[repeat(auto-fill,minmax(11rem,1fr))] gap-2">
            <legend className="mb-1 font-medium">Say what each column holds.</legend>
            {unmapped.headings.map(({ text, example, readAs }, index) => (
              <label key={index} className="min-w-0">
                <span className="block truncate">
                  {text} <span className="text-muted">({example})</span>
                </span>
                <select
                  className="input"
                  value={readAs ?? IGNORE_COLUMN}
                  onChange={({ target }) =>
                    onRetry({ ...options, columns: { ...options.columns, [text]: target.value } })
                  }
                >
                  <option value={IGNORE_COLUMN}>Leave out</option>
                  {unmapped.choices.map((choice) => (
                    <option key={choice}>{choice}</option>
                  ))}
                </select>
              </label>
            ))}
          </fieldset>
        )}
      </div>
    </Alert>
  );
}
