import type { ReactElement, ReactNode } from "react";

/** Chooses which part of a calculator shows. It looks like the tabs between pages, and keeps the work as it is. */
export function Switcher<Id extends string>({
  label,
  choices,
  current,
  onChoose,
}: {
  label: string;
  choices: [id: Id, label: ReactNode][];
  current: Id;
  onChoose: (id: Id) => void;
}): ReactElement {
  return (
    <div role="group" aria-label={label} className="border-line flex flex-wrap gap-x-4 border-b sm:gap-x-6">
      {choices.map(([id, text]) => (
        <button
          key={id}
          type="button"
          aria-pressed={id === current}
          onClick={() => onChoose(id)}
          className="text-muted hover:text-ink aria-pressed:border-accent aria-pressed:text-ink border-b-2 border-transparent py-2 font-medium whitespace-nowrap print:not-aria-pressed:hidden"
        >
          {text}
        </button>
      ))}
    </div>
  );
}
