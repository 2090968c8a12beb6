import type { Field } from "../layouts";
import { daysMentionedIn } from "../parse/date";
import { isBlank } from "../parse/text";
import { ListRow, type List } from "../rows/list-row";
import { textAt, type Sheet } from "../sheet";
import { misalignedRows } from "./alignment";
import { labelRows } from "./groups";
import { isRemark, isTotalLabel, isUnitOrBlank, noteSkipped, rowText } from "./rows";
import { titlesIn, type Title } from "./titles";

/** No label runs on from a total or a remark, or past a line that may start another day. */
function inheritedLabels(
  sheet: Sheet,
  column: number,
  rows: number[],
  data: Set<number>,
): Map<number, number> {
  const breaksAt = (row: number): boolean =>
    !data.has(row) && daysMentionedIn(rowText(sheet, row)).length > 0;
  const isLabel = (row: number): boolean =>
    data.has(row) || !(isRemark(sheet, row) || isTotalLabel(textAt(sheet, row, column)));
  return new Map(
    [...labelRows(sheet, column, { rows, data, breaksAt })].filter(([, source]) => isLabel(source)),
  );
}

/** Sorts the rows under a list's headings into records, units and remarks. */
export function fillRows<Key extends string>(
  list: List<Key>,
  candidates: number[],
  fields: [Key, Field][],
): void {
  const { cells, columns, headingRow } = list;
  const { sheet } = cells;
  const used = list.usedColumns();
  const rows = candidates.filter((row, position) => {
    const texts = used.map((column) => textAt(sheet, row, column));
    const isUnits = position === 0 && texts.every(isUnitOrBlank);
    if (isUnits && !texts.every(isBlank)) list.unitRow = row;
    const skipped = isUnits || texts.every(isBlank) || texts.some(isTotalLabel) || isRemark(sheet, row);
    if (skipped) noteSkipped(cells, row);
    return !skipped;
  });
  const misaligned = misalignedRows(cells, headingRow, rows);
  const groups: Partial<Record<Key, Map<number, number>>> = {};
  for (const [key, { grouping }] of fields) {
    const column = columns[key];
    if (grouping && column !== undefined)
      groups[key] = inheritedLabels(sheet, column, candidates, new Set(rows));
  }
  const required = fields.filter(([, field]) => field.required);
  list.rows = rows.filter((row) => !misaligned.has(row)).map((row) => new ListRow(list, row, groups));
  for (const row of list.rows) {
    for (const [key, { label }] of required) if (!row.has(key)) row.problem(key, `${label} is missing`);
  }
}

/** Divides a filled list at its remarks. Returns those after its last row, which may be the next one's title. */
export function divideRows<Key extends string>(
  list: List<Key>,
  candidates: number[],
  above: Title[],
): Title[] {
  const records = new Map(list.rows.map((row) => [row.index, row]));
  const used = list.usedColumns();
  let titles = [...above];
  for (const index of candidates) {
    const record = records.get(index);
    const texts = used.map((column) => textAt(list.cells.sheet, index, column));
    if (record) {
      if (titles.length > 0 || list.sections.length === 0) list.sections.push({ titles, rows: [] });
      list.sections.at(-1)?.rows.push(record);
      titles = [];
    } else if (isRemark(list.cells.sheet, index) || texts.every(isBlank))
      titles.push(...titlesIn(list.cells, [index]));
  }
  return titles;
}
