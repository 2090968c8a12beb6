"use client";

import { createContext, use, useEffect, useRef, useState, type ReactElement } from "react";
import { Alert } from "@/components/ui/status";
import type { Problem } from "@/lib/exact/input-error";
import type { Failure } from "./send";

export const ProblemsContext = createContext<Problem[]>([]);

function isAbout(problem: Problem, name: string): boolean {
  return `${problem.field}.`.startsWith(`${name}.`);
}

function sentence(message: string): string {
  return message.charAt(0).toUpperCase() + message.slice(1);
}

function labelled(label: string, message: string): string {
  return message.startsWith(`${label} `) ? message : `${label}: ${message}`;
}

/** What is wrong with a field, or empty text. */
export function useFieldError(name: string): string {
  const messages = use(ProblemsContext)
    .filter((problem) => isAbout(problem, name))
    .map(({ message }) => sentence(message));
  return messages.join(". ");
}

export function FieldError({ id, error }: { id: string; error: string }): ReactElement | null {
  return error ? (
    <span id={id} className="text-bad block text-xs font-medium">
      {error}
    </span>
  ) : null;
}

/** Takes focus when a submission fails, and leads to each field at fault. */
export function ErrorSummary({ failure }: { failure: Failure }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const [inputs, setInputs] = useState<HTMLInputElement[]>([]);
  useEffect(() => {
    setInputs([
      ...(box.current?.closest("form")?.querySelectorAll<HTMLInputElement>("[name][data-label]") ?? []),
    ]);
    box.current?.focus();
  }, [failure]);

  return (
    <div ref={box} tabIndex={-1}>
      <Alert tone="bad" title={failure.message}>
        {failure.code === "unauthenticated" && (
          <a href="/sign-in" target="_blank" className="link">
            Sign in again in a new tab, then come back and retry. What you typed is kept.
          </a>
        )}
        <ul>
          {failure.problems.map((problem, index) => {
            const input = inputs.find(({ name }) => isAbout(problem, name));
            return (
              <li key={index}>
                {input ? (
                  <button type="button" className="link min-h-6 text-left" onClick={() => input.focus()}>
                    {labelled(input.dataset.label ?? "", problem.message)}
                  </button>
                ) : (
                  sentence(problem.message)
                )}
              </li>
            );
          })}
        </ul>
      </Alert>
    </div>
  );
}
