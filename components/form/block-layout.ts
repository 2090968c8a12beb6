// Tells a pasted block's headings and row names from its figures.
import { InputError } from "@/lib/exact/input-error";
import { isCellLabel, parseCellLabel } from "@/lib/files/parse/labels";
import { looksLikeNumber } from "@/lib/files/parse/number";
import { isBlank, quote } from "@/lib/files/parse/text";
import type { Cell } from "@/lib/rules/cells";
import { splitClipboard } from "./clipboard";

export type Label = Partial<Cell>;

export interface BlockLayout {
  /** Without headings or row names. */
  figures: string[][];
  /** For each column of figures. Null if the block has none. */
  headings: Label[] | null;
  names: Label[] | null;
  /** Everything above and to the left of the figures. */
  captions: string[];
}

export function refuse(message: string): never {
  throw InputError.at("", message);
}

export function axesOf(label: Label): string {
  return Object.keys(label).sort().join();
}

/** What the headings of one column, or the names of one row, say together. */
function labelOf(texts: string[]): Label {
  const label: Label = {};
  for (const text of texts.filter((one) => !isBlank(one))) {
    const named = parseCellLabel(text);
    if (axesOf(named) === "") refuse(`${quote(text)} is not a product or a quarter.`);
    if (Object.keys(named).some((axis) => axis in label))
      refuse(`${quote(text)} is a second name for the same figures.`);
    Object.assign(label, named);
  }
  return label;
}

/** Commas or semicolons divide the cells only where the first line's headings show that they do. */
function split(text: string): string[][] {
  const [first = ""] = text.split(/[\r\n]/, 1);
  const dividesLabels = (mark: string): boolean =>
    first.includes(mark) && first.split(mark).slice(1).some(isCellLabel);
  return splitClipboard(text, text.includes("\t") ? "\t" : [";", ","].find(dividesLabels));
}

export function layoutOf(text: string): BlockLayout {
  const rows = split(text);
  const filled = rows.filter((row) => row.some(looksLikeNumber));
  const hasText = (row: string[]): boolean => row.some((cell) => !isBlank(cell));
  if (filled.length === 0 && rows.some(hasText)) refuse("The block has no figures.");

  const nameCount = filled.reduce((most, row) => Math.max(most, row.findLastIndex(isCellLabel) + 1), 0);
  if (filled.some((row) => row.slice(0, nameCount).some(looksLikeNumber) && row.some(isCellLabel)))
    refuse("Products and quarters must stand above the figures or to their left.");
  // The first row of figures may be a named one that is blank.
  const firstFigures = rows.findIndex(
    (row) =>
      row.some(looksLikeNumber) ||
      (row.slice(0, nameCount).some(isCellLabel) && !hasText(row.slice(nameCount))),
  );
  const top = rows.slice(0, Math.max(0, firstFigures)).findLastIndex(hasText) + 1;
  const body = rows.slice(top);
  const width = body.reduce((most, row) => Math.max(most, row.length), 0);

  // Headings copied without the corner above the row names are that much shorter than the rows.
  const above = rows.slice(0, top).map((row) => {
    if (!row.slice(0, nameCount).some(isCellLabel)) return row;
    if (row.length + nameCount !== width)
      refuse("The headings do not line up with the figures. Copy the corner cell too.");
    return [...Array<string>(nameCount).fill(""), ...row];
  });
  const names = nameCount > 0 ? body.map((row) => labelOf(row.slice(0, nameCount))) : null;
  const headed = above.filter((row) => row.some(isCellLabel));
  const fullyNamed = names?.some(({ product, quarter }) => product && quarter) ?? false;
  if (top > 0 && headed.length === 0 && !fullyNamed)
    refuse(`${quote(above.flat().findLast((cell) => !isBlank(cell)) ?? "")} is not a product or a quarter.`);
  const columns = Array.from({ length: width - nameCount }, (_, at) => at + nameCount);
  return {
    figures: body.map((row) => row.slice(nameCount)),
    headings: headed.length > 0 ? columns.map((at) => labelOf(headed.map((row) => row[at] ?? ""))) : null,
    names,
    captions: [...above.flat(), ...body.flatMap((row) => row.slice(0, nameCount))],
  };
}
