import { fieldsOf, listVocabulary, type Field, type ListLayout } from "../layouts";
import { foldText, headingKey, quote } from "../parse/text";
import { isUnit, UNIT_HEADING, unitsDeclaredIn, unitsStatedIn } from "../parse/units";
import type { Reading } from "../reading";
import { filledColumns, textAt, type Sheet } from "../sheet";
import { findListTables, type ListTable } from "../tables/find-lists";
import { headingAt, offerMapping, refuseUnreadColumns } from "../tables/headings";
import { isRemark, isTotalLabel } from "../tables/lines";
import { sheetTitle } from "../tables/titles";
import { inheritedLabels, mayStartAnotherDay, type Inherited } from "./groups";
import { notInUnit } from "./units";

export interface LabelledList<Key extends string> extends ListTable<Key> {
  /** For each field that is written once for a group of rows. */
  groups: Partial<Record<Key, Inherited>>;
  /** As the user mapped them. */
  headings: () => string[];
  /** A column's heading as written, with the unit under it. */
  headingOf: (column: number) => string;
  offerMapping: () => void;
  /** For a table in which every figure matters. `expected` completes "the heading … is not". */
  refuseUnreadFigures: (expected: string) => void;
}

/** No label runs on from a total or a remark, or past a line that may start another day. */
function groupsIn(
  { cells: { sheet }, lines }: ListTable<string>,
  data: Set<number>,
  column: number,
): Inherited {
  const breaksAt = (row: number): boolean => !data.has(row) && mayStartAnotherDay(sheet, row);
  const isLabel = (row: number): boolean =>
    data.has(row) || !(isRemark(sheet, row) || isTotalLabel(textAt(sheet, row, column)));
  return new Map(
    [...inheritedLabels(sheet, column, lines, data, breaksAt)].filter(([, from]) => isLabel(from)),
  );
}

/** A unit may be stated in a heading, under it, in a title or a footnote, or in a column of its own. */
function checkUnit(
  table: ListTable<string>,
  column: number,
  { name, wrong }: NonNullable<Field["unit"]>,
): void {
  const { cells, headingRow, unitRow = headingRow, sections, footnotes } = table;
  const check = (row: number | undefined, at: number | undefined, text: string, units = [text]): void => {
    if (units.some((unit) => wrong.test(foldText(unit)))) cells.problem(row, at, notInUnit(text, name));
  };
  for (const row of [headingRow, unitRow]) check(row, column, textAt(cells.sheet, row, column));
  for (const { text } of [...sheetTitle(cells), ...sections.flatMap(({ titles }) => titles)])
    check(headingRow, column, text, unitsStatedIn(text));
  for (const { text } of footnotes) check(headingRow, column, text, unitsDeclaredIn(text));
  for (const at of filledColumns(cells.sheet, headingRow)) {
    if (!UNIT_HEADING.test(headingKey(headingAt(cells, headingRow, at)))) continue;
    for (const row of table.lines.filter((line) => isUnit(textAt(cells.sheet, line, at))))
      check(row, at, textAt(cells.sheet, row, at));
  }
}

export function labelLists<Key extends string>(
  sheets: Sheet[],
  layout: ListLayout<Key>,
  reading: Reading,
): LabelledList<Key>[] {
  const vocabulary = listVocabulary(layout);
  return findListTables(sheets, layout, reading).map((table) => {
    const { cells, headingRow: row, columns, unitRow = -1 } = table;
    const dataRows = (): number[] => table.sections.flatMap((section) => section.rows);
    const groups: LabelledList<Key>["groups"] = {};
    const known = fieldsOf(layout).flatMap(([key, { grouping, unit }]) => {
      const column = columns[key];
      if (grouping && column !== undefined) groups[key] = groupsIn(table, new Set(dataRows()), column);
      if (unit && column !== undefined) checkUnit(table, column, unit);
      return column ?? [];
    });
    return {
      ...table,
      groups,
      headings: () => filledColumns(cells.sheet, row).map((column) => headingAt(cells, row, column)),
      headingOf: (column) =>
        `${textAt(cells.sheet, row, column)} ${textAt(cells.sheet, unitRow, column)}`.trim(),
      offerMapping: () => offerMapping(cells, row, vocabulary),
      refuseUnreadFigures: (expected) =>
        refuseUnreadColumns(
          cells,
          { row, rows: dataRows(), known, vocabulary },
          (heading) => `the heading ${quote(heading)} is not ${expected}, or repeats one`,
        ),
    };
  });
}
