import type { Problem } from "@/lib/exact/input-error";

/** A row of a RowsField. Its `key`, if it has one, is an identity and not something typed. */
export type TypedRow = Record<string, string>;

export function isBlankRow(row: unknown): boolean {
  if (typeof row !== "object" || row === null) return false;
  return Object.entries(row).every(
    ([name, text]) => name === "key" || (typeof text === "string" && text.trim() === ""),
  );
}

/**
 * The values without the blank rows of their tables, and a way to put a problem back at the row on screen.
 * A `numbered` table loses only those at its end, since any other would move a row into another's place.
 */
export function withoutBlankRows<Values extends object>(
  values: Values,
  numbered: string[] = [],
): { input: Values; place: (problem: Problem) => Problem } {
  const kept = new Map<string, number[]>();
  const entries = Object.entries(values).map(([name, value]: [string, unknown]) => {
    if (!Array.isArray(value)) return [name, value];
    const last = value.findLastIndex((row) => !isBlankRow(row));
    const isKept = (row: unknown, index: number): boolean =>
      numbered.includes(name) ? index <= last : !isBlankRow(row);
    kept.set(
      name,
      [...value.keys()].filter((index) => isKept(value[index], index)),
    );
    return [name, value.filter(isKept)];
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
