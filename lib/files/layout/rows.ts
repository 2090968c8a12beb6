import { looksLikeDate } from "../parse/date";
import { looksLikeNumber } from "../parse/number";
import { foldText, headingKey, isBlank, quote } from "../parse/text";
import { cellText, filledColumns, placeName, textAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";

/** People who type a narrow table leave off its last separators. A wide one came from a program. */
const MAX_TYPED_WIDTH = 20;

/** "Total" and nothing more. Total Gas & Power Ltd is a supplier. */
export function isTotalLabel(text: string): boolean {
  if (/^-?\d/.test(text)) return false;
  if (/^totals? (for|of|by|per|eligibility|quantity|volume|elected|election)\b/.test(foldText(text)))
    return true;
  return /^((sub|grand|overall)?totals?(mw|%|all\w*)?|sum|average|mean|all(suppliers|products|quarters))$/.test(
    headingKey(text),
  );
}

/** What a row of units under the headings has: "(MW)", "p/therm", "dd/mm/yyyy". */
export function isUnitOrBlank(text: string): boolean {
  return (
    isBlank(text) ||
    (!/(?<!co)\d/i.test(text) && /[([/€£$%]|^(eur|usd|gb[px]|mwh?|p|text|date|yyyy.*)$/i.test(text))
  );
}

/** A title, a footnote or a "Source: ICE" line, as against a row of data that is spoiled. */
export function isRemark(sheet: Sheet, row: number): boolean {
  if (/^-?\d[\d./-]*$/.test(textAt(sheet, row, 0))) return false;
  const [first = "", ...others] = filledColumns(sheet, row).map((column) =>
    foldText(textAt(sheet, row, column)),
  );
  if (
    /^(# |\/\/|\*|(notes?|source|exported|generated|printed|prepared|signed)( by| on| at)?(:|$))/.test(first)
  ) {
    return others.filter(looksLikeNumber).length === 0;
  }
  if (others.length > 0) return first.endsWith(":") && others.filter(looksLikeNumber).length === 0;
  const isUnsplitRow = /[;,|]\S*[;,|]|\s[\d.,]+%?\s+[\d.,]+%?$/.test(first) && /\d/.test(first);
  return !isUnsplitRow && !looksLikeNumber(first) && !looksLikeDate(first);
}

export function noteSkipped({ sheet, reading }: SheetReader, row: number): void {
  const text = filledColumns(sheet, row)
    .slice(0, 8)
    .map((column) => textAt(sheet, row, column))
    .join(" ");
  reading.notice(`${placeName(sheet, row)} was left out as a total or a remark: ${quote(text)}`);
}

/**
 * The rows of a text file whose fields may not be under their headings: reports and returns those with
 * a field too many, as an unquoted decimal comma leaves, and a last row that is cut short.
 */
export function misalignedRows(cells: SheetReader, headingRow: number, rows: number[]): Set<number> {
  const { sheet } = cells;
  const found = new Set<number>();
  if (!sheet.text || sheet.transposed) return found;
  const lengthOf = (row: number): number => sheet.rows[row]?.length ?? 0;
  const width = lengthOf(headingRow);
  const lengths = new Set(rows.map(lengthOf));

  for (const row of rows.filter((candidate) => lengthOf(candidate) > width)) {
    const overflow = filledColumns(sheet, row).some((column) => column >= width);
    const maySplit =
      sheet.text.delimiter === "," && /,[^\d,.]?\d+,\d/.test(`,${sheet.rows[row]?.map(cellText).join(",")}`);
    if (!overflow && !(maySplit && (lengths.size > 1 || rows.length === 1))) continue;
    found.add(row);
    const cause =
      sheet.text.delimiter === "," ? ": put quotation marks round a number or name with a comma in it" : "";
    cells.problem(row, undefined, `has ${lengthOf(row)} fields under ${width} headings${cause}`);
  }

  const last = sheet.rows.length - 1;
  const headed = (filledColumns(sheet, headingRow).at(-1) ?? 0) + 1;
  // Where every other row ends with a separator, as the ECB's do, a last row without one is short too.
  const isUniform = rows.length > 1 && rows.every((row) => row === last || lengthOf(row) === width);
  const short = rows.filter((row) => lengthOf(row) < (isUniform && sheet.text?.endsMidLine ? width : headed));
  const isCut = sheet.text.endsMidLine && short.length === 1 && short[0] === last;
  for (const row of isCut || headed > MAX_TYPED_WIDTH ? short : []) {
    if (!isCut && short.length === rows.length) break;
    found.add(row);
    cells.problem(
      row,
      undefined,
      `ends after ${lengthOf(row)} of ${width} fields, so it seems to be cut short`,
    );
  }
  return found;
}

/**
 * For a column that names each group once and leaves the rest blank, as merged cells do: the row that
 * holds each row's label. If any label is repeated down the column, a blank is an omission instead.
 */
export function labelRows(sheet: Sheet, rows: number[], column: number): Map<number, number> {
  const texts = rows.map((row) => textAt(sheet, row, column));
  if (texts.some((text, i) => text !== "" && text === texts[i - 1])) return new Map();
  let source: number | undefined;
  return new Map(
    rows.map((row, i) => {
      if (texts[i]) source = row;
      return [row, source ?? row];
    }),
  );
}
