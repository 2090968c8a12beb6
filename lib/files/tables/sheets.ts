import type { Vocabulary } from "../layouts";
import { foldText, quote } from "../parse/text";
import type { Reading } from "../reading";
import { placeName, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";
import { likeliestHeadings, offerMapping } from "./headings";
import { asPointed, meaningsOf } from "./pointing";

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

/** Remarks on the sheets without a table. If none has one, offers the likeliest headings for mapping. */
export function reportUnreadSheets(
  sheets: Sheet[],
  read: Sheet[],
  vocabulary: Vocabulary,
  reading: Reading,
): void {
  const names = new Set(read.map(({ name }) => name));
  for (const sheet of sheets.filter(({ name, rows }) => !names.has(name) && rows.length > 0))
    reading.notice(`${placeName(sheet)} was left out: it has no such table.`);
  if (read.length > 0) return;
  const [best] = sheets
    .map((sheet) => ({ sheet, row: 0, count: 0, ...likeliestHeadings(sheet) }))
    .sort((a, b) => b.count - a.count);
  if (!best?.count) return void reading.problem("", `No table was found with ${vocabulary.expected}.`);
  const cells = new SheetReader(best.sheet, reading);
  offerMapping(cells, best.row, vocabulary);
  const found = (reading.unmapped?.headings ?? []).slice(0, 12).map(({ text }) => quote(text));
  const message = `the headings ${found.join(", ")} were not recognised as a table with ${vocabulary.expected}`;
  cells.problem(best.row, undefined, message);
}
