import type { Vocabulary } from "../layouts";
import { foldText, quote } from "../parse/text";
import type { Reading } from "../reading";
import { placeName, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";
import { likeliestHeadings, offerMapping } from "./headings";
import { asPointed, meaningsOf } from "./pointing";

const MAX_NAMED = 12;

/** The sheet that the user chose, or all, as the user pointed at them. A second call changes nothing. */
export function sheetsToRead(sheets: Sheet[], vocabulary: Vocabulary, reading: Reading): Sheet[] {
  const { sheet } = reading.options;
  const chosen = sheets.filter(({ name }) => !sheet || name === null || foldText(name) === foldText(sheet));
  if (sheet && chosen.length === 0)
    reading.problem("", `The workbook has no visible sheet named ${quote(sheet)}.`);
  if (reading.marks.isShowing) return chosen;
  reading.marks.show(sheets, meaningsOf(vocabulary));
  return asPointed(chosen, vocabulary, reading);
}

/** Names the headings at fault and the columns that are lacking, and offers the headings for mapping. */
function refuseHeadings(cells: SheetReader, row: number, vocabulary: Vocabulary): void {
  offerMapping(cells, row, vocabulary);
  const headings = cells.reading.unmapped?.headings ?? [];
  const found = headings.flatMap(({ readAs }) => readAs ?? []);
  const unknown = headings.flatMap(({ text, readAs }) => (readAs ? [] : quote(text))).slice(0, MAX_NAMED);
  const lacking = found.length > 0 ? (vocabulary.lacking?.(found) ?? []) : [];
  const causes = [
    unknown.length === 1 && `the heading ${unknown.join()} was not recognised`,
    unknown.length > 1 && `the headings ${unknown.join(", ")} were not recognised`,
    unknown.length === 0 && lacking.length === 0 && "the table was not recognised",
    lacking.length > 0
      ? `the table has no column for ${lacking.join(", or for ")}`
      : `a table needs ${vocabulary.expected}`,
  ];
  cells.problem(row, undefined, causes.filter(Boolean).join(", and "));
}

/**
 * Remarks on the sheets without a table. It is a fault if none has one, or if a block that was pointed
 * at has none.
 */
export function reportUnreadSheets(
  sheets: Sheet[],
  read: Sheet[],
  vocabulary: Vocabulary,
  reading: Reading,
): void {
  const unread = sheets.filter(
    ({ name, block }) => !read.some((one) => one.name === name && one.block === block),
  );
  for (const sheet of unread.filter(({ rows }) => rows.length > 0))
    reading.notice(`${placeName(sheet)} was left out: it has no such table.`);
  const faulty = unread.filter(({ block }) => block ?? read.length === 0);
  if (read.length > 0 && faulty.length === 0) return;
  const [best] = faulty
    .map((sheet) => ({ sheet, row: 0, count: 0, ...likeliestHeadings(sheet) }))
    .sort((a, b) => b.count - a.count);
  if (best?.count) return refuseHeadings(new SheetReader(best.sheet, reading), best.row, vocabulary);
  const where = best?.sheet.block ? ` in ${best.sheet.block}` : "";
  reading.problem("", `No table was found${where} with ${vocabulary.expected}.`);
}
