"use client";

import { createContext, use, type ReactElement, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Alert, Badge, type Tone } from "@/components/ui/status";
import { isWarning, type Mark } from "./marks";

/** A calculator's marks, and the user's answers to them. Each answer takes the names of inputs. */
export interface Marking {
  marks: Mark[];
  clearExample: (names: string[]) => void;
  vouchFor: (names: string[]) => void;
  bringBack: (names: string[]) => void;
}

export const MarkingContext = createContext<Marking | null>(null);

function MarkAlert({
  tone,
  text,
  children,
}: {
  tone: Tone;
  text: string;
  children: ReactNode;
}): ReactElement {
  return (
    <Alert tone={tone}>
      <div className="flex flex-wrap items-center gap-2">
        <p className="min-w-0 flex-1 basis-64">{text}</p>
        <div className="flex flex-wrap gap-2 print:hidden">{children}</div>
      </div>
    </Alert>
  );
}

/** Stands above the whole calculator, since any of its results may rest on these figures. */
export function MarkWarnings(): ReactNode {
  const marking = use(MarkingContext);
  return marking?.marks.filter(isWarning).map(({ kind, names, text }) => (
    <MarkAlert key={kind + names.join()} tone="warn" text={text}>
      {kind === "example" && (
        <Button small onClick={() => marking.clearExample(names)}>
          Clear the example
        </Button>
      )}
      <Button small onClick={() => marking.vouchFor(names)}>
        {kind === "example" ? "Keep as mine" : "They hold here too"}
      </Button>
    </MarkAlert>
  ));
}

/** Stands beside a result, for when the warnings are out of sight. */
export function MarkBadge(): ReactNode {
  const warning = use(MarkingContext)?.marks.find(isWarning);
  return (
    warning && (
      <Badge tone="warn">{warning.kind === "example" ? "Partly the example's" : "Check the inputs"}</Badge>
    )
  );
}

/** Stands by the fields of these inputs, and says which file filled them or why they were emptied. */
export function InputNotes({ of }: { of: string[] }): ReactNode {
  const marking = use(MarkingContext);
  return marking?.marks
    .filter((mark) => !isWarning(mark) && mark.names.some((name) => of.includes(name)))
    .map(({ kind, names, text }) =>
      kind === "file" ? (
        <p key={text} className="text-muted text-xs wrap-anywhere">
          {text}
        </p>
      ) : (
        <MarkAlert key={text} tone="info" text={text}>
          <Button small onClick={() => marking.bringBack(names)}>
            Use here too
          </Button>
        </MarkAlert>
      ),
    );
}
