"use client";

import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import {
  IGNORE_COLUMN,
  type ColumnMapping,
  type Question,
  type ReadOptions,
  type UnmappedTable,
} from "@/lib/files/read-options";

interface AnswerProps {
  options: ReadOptions;
  /** Reads the file again. */
  onAnswer: (options: ReadOptions) => void;
}

function Ask({
  question: { id, text, choices },
  options,
  onAnswer,
}: AnswerProps & { question: Question }): ReactElement {
  const [typed, setTyped] = useState(options[id] ?? "");
  const answer = (value: string): void => onAnswer({ ...options, [id]: value });
  return (
    <div role="group" aria-label={text}>
      <Actions>
        <span className="font-medium">{text}</span>
        {choices?.map(({ value, label }) => (
          <Button key={value} small onClick={() => answer(value)}>
            {label}
          </Button>
        ))}
        {!choices && (
          <>
            <input
              className="input max-w-64"
              type={id === "date" ? "date" : "text"}
              aria-label={text}
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
              onKeyDown={(event) => {
                if (event.key !== "Enter") return;
                // Or it would submit a form around the upload.
                event.preventDefault();
                answer(typed);
              }}
            />
            <Button small disabled={!typed} onClick={() => answer(typed)}>
              Answer
            </Button>
          </>
        )}
      </Actions>
    </div>
  );
}

export function MapColumns({
  table,
  options,
  onAnswer,
}: AnswerProps & { table: UnmappedTable }): ReactElement {
  const [columns, setColumns] = useState<ColumnMapping>(() => ({
    ...Object.fromEntries(
      table.headings.filter(({ readAs }) => !readAs).map(({ text }) => [text, IGNORE_COLUMN]),
    ),
    ...options.columns,
  }));
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 font-medium">What does each column hold?</legend>
      <div className="mb-2 grid grid-cols-[repeat(auto-fill,minmax(9rem,1fr))] gap-2">
        {table.headings.map(({ text, example, readAs }, index) => {
          const value = columns[text] ?? readAs ?? IGNORE_COLUMN;
          return (
            <div key={index} className="min-w-0">
              <p className="truncate font-medium">{text}</p>
              <p className="text-muted truncate text-xs">{example ? `such as ${example}` : "empty"}</p>
              <select
                className="input"
                aria-label={`Column ${text}`}
                value={value}
                onChange={({ target }) => setColumns({ ...columns, [text]: target.value })}
              >
                {[...new Set([IGNORE_COLUMN, ...table.choices, readAs ?? value, value])].map((choice) => (
                  <option key={choice} value={choice}>
                    {choice === IGNORE_COLUMN ? "Leave out" : choice}
                  </option>
                ))}
              </select>
            </div>
          );
        })}
      </div>
      <Button small onClick={() => onAnswer({ ...options, columns })}>
        Read with these columns
      </Button>
    </fieldset>
  );
}

/** What a reader needs to be told before it can take a file. */
export function FileQuestions({
  questions,
  unmapped,
  ...answering
}: AnswerProps & { questions: Question[]; unmapped: UnmappedTable | null }): ReactElement {
  return (
    <>
      {questions.map((question) => (
        <Ask key={question.id} question={question} {...answering} />
      ))}
      {unmapped && <MapColumns key={JSON.stringify(unmapped)} table={unmapped} {...answering} />}
    </>
  );
}
