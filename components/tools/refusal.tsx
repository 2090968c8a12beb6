"use client";

import type { ReactElement } from "react";
import { Alert, Bullets } from "@/components/ui/status";
import { FileQuestions } from "@/components/uploads/file-questions";
import { describeProblem, type InputError } from "@/lib/exact/input-error";
import { isFileError, type ReadOptions } from "@/lib/files/read-options";

interface RefusalProps {
  title: string;
  error: InputError;
  options: ReadOptions;
  /** Tries again with the user's answer. */
  onRetry: (options: ReadOptions) => void;
}

/** Why a file was not taken, with the questions that would settle it. */
export function Refusal({ title, error, options, onRetry }: RefusalProps): ReactElement {
  const { questions, unmapped } = isFileError(error) ? error : { questions: [], unmapped: null };
  return (
    <Alert tone="bad" title={title}>
      <div className="flex flex-col gap-2">
        <div className="max-h-48 overflow-y-auto" role="group" aria-label="Problems" tabIndex={0}>
          <Bullets items={error.problems.map(describeProblem)} />
        </div>
        <FileQuestions questions={questions} unmapped={unmapped} options={options} onAnswer={onRetry} />
      </div>
    </Alert>
  );
}
