"use client";

import { useId, type ReactElement, type ReactNode } from "react";
import { FieldError, useFieldError } from "@/components/form/problems";

export interface Tick<Value> {
  value: Value;
  label: string;
  ticked: boolean;
}

interface TickListProps<Value> {
  /** The field whose problems show here. */
  name: string;
  legend: string;
  ticks: Tick<Value>[];
  onChange: (value: Value, ticked: boolean) => void;
  children?: ReactNode;
}

/** A short run of checkboxes, side by side. */
export function TickList<Value>({
  name,
  legend,
  ticks,
  onChange,
  children,
}: TickListProps<Value>): ReactElement {
  const errorId = useId();
  return (
    <fieldset aria-describedby={errorId}>
      <legend className="mb-1 font-medium">{legend}</legend>
      <div className="flex flex-wrap gap-1.5">
        {ticks.map(({ value, label, ticked }) => (
          <label
            key={label}
            className="border-line has-checked:border-accent has-checked:bg-accent-wash flex min-h-8 cursor-pointer items-center gap-1.5 rounded-md border px-2"
          >
            <input
              type="checkbox"
              name={name}
              data-label={legend}
              className="accent-accent size-4 shrink-0"
              checked={ticked}
              onChange={(event) => onChange(value, event.target.checked)}
            />
            {label}
          </label>
        ))}
      </div>
      {children && <div className="text-muted mt-1 text-xs">{children}</div>}
      <FieldError id={errorId} error={useFieldError(name)} />
    </fieldset>
  );
}

/** A list with an item put in or taken out. */
export function withItem<Item>(items: Item[], item: Item, included: boolean): Item[] {
  const others = items.filter((other) => other !== item);
  return included ? [...others, item] : others;
}
