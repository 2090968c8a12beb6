import type { Problem } from "@/lib/exact/input-error";

/** A row of a RowsField. Its `key`, if it has one, is an identity and not something typed. */
export type TypedRow = Record<string, string>;

function isBlankRow(row: unknown): boolean {
  if (typeof row !== "object" || row === null) return false;
  return Object.entries(row).every(
    ([name, text]) => name === "key" || (typeof text === "string" && text.trim() === ""),
  );
}

/** The values without the blank rows of their tables, and a way to put a problem back at the row on screen. */
export function withoutBlankRows<Values extends object>(
  values: Values,
): { input: Values; place: (problem: Problem) => Problem } {
  const kept = new Map<string, number[]>();
  const entries = Object.entries(values).map(([name, value]: [string, unknown]) => {
    if (!Array.isArray(value)) return [name, value];
    kept.set(
      name,
      [...value.keys()].filter((index) => !isBlankRow(value[index])),
    );
    return [name, value.filter((row) => !isBlankRow(row))];
  });
  const rowOnScreen = (path: string, name: string, index: string): string => {
    const row = kept.get(name)?.[Number(index)];
    return row === undefined ? path : `${name}.${row}`;
  };
  return {
    input: Object.fromEntries(entries) as Values,
    place: ({ field, message }) => ({ field: field.replace(/^(\w+)\.(\d+)(?=\.|$)/, rowOnScreen), message }),
  };
}
