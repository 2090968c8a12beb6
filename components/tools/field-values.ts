// Reads and empties a form's fields by name. "table.column" is that column in every row.
import { looksLikeNumber } from "@/lib/files/parse/number";

type Entry = [path: string[], text: string];

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Every text that is not blank. A row's key is an identity, and not something typed. */
function filled(value: unknown, wanted: string[], path: string[]): Entry[] {
  if (typeof value === "string") return value.trim() ? [[path, value.trim()]] : [];
  if (!isRecord(value)) return [];
  const [name, ...rest] = wanted;
  if (name !== undefined && !Array.isArray(value)) return filled(value[name], rest, [...path, name]);
  return Object.entries(value).flatMap(([key, inner]) =>
    key === "key" ? [] : filled(inner, wanted, [...path, key]),
  );
}

function entriesOf(values: object, fields: string[]): Entry[] {
  return fields.flatMap((field) => filled(values, field.split("."), []));
}

export function isEmpty(values: object, fields: string[]): boolean {
  return entriesOf(values, fields).length === 0;
}

export function isSame(one: object, other: object, fields: string[]): boolean {
  const [ours, theirs] = [entriesOf(one, fields), entriesOf(other, fields)];
  if (ours.length !== theirs.length) return false;
  const known = new Set(ours.map(String));
  return theirs.every((entry) => known.has(String(entry)));
}

/**
 * A number with its column or product, but not its row or quarter, so that it is still known once moved. The
 * example's invented names count too.
 */
function figureOf([path, text]: Entry): string[] {
  const isFigure = (looksLikeNumber(text) && path.at(-1) !== "year") || text.startsWith("Example ");
  return isFigure ? [[...path.filter((name) => !/^\d/.test(name)), text].join(" ")] : [];
}

export function figuresIn(values: object, fields: string[]): string[] {
  return entriesOf(values, fields).flatMap(figureOf);
}

function emptied(value: unknown, wanted: string[]): unknown {
  const [name, ...rest] = wanted;
  if (!isRecord(value)) return "";
  // An emptied table keeps one row, to type or paste into.
  if (Array.isArray(value))
    return value.slice(0, name === undefined ? 1 : undefined).map((row) => emptied(row, wanted));
  if (name !== undefined) return { ...value, [name]: emptied(value[name], rest) };
  // A grid's field keeps its text unless it is given another.
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, key === "key" ? inner : emptied(inner, [])]),
  );
}

export function blanked<Values extends object>(values: Values, fields: string[]): Values {
  return fields.reduce((current, field) => emptied(current, field.split(".")) as Values, values);
}

/** Empties only these figures, and the rows that have no others. Every row keeps its place. */
export function withoutFigures<Values extends object>(values: Values, figures: string[]): Values {
  const unwanted = new Set(figures);
  function visit(value: unknown, path: string[], isRow: boolean): unknown {
    const own = filled(value, [], path).flatMap(figureOf);
    if (!own.some((figure) => unwanted.has(figure))) return value;
    if (!isRecord(value)) return "";
    if (Array.isArray(value)) return value.map((row) => visit(row, path, true));
    if (isRow && own.every((figure) => unwanted.has(figure))) return emptied(value, []);
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [key, visit(inner, [...path, key], false)]),
    );
  }
  return visit(values, [], false) as Values;
}
