import { checkLimit } from "../limits";
import { isBlank } from "../parse/text";
import type { Reading } from "../reading";
import { recast, textAt, textsAt, type Position, type RecastRow, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";
import { checkAbove, isLikeListRow } from "../tables/above-headings";
import { alignedRows } from "../tables/alignment";
import { hasList } from "../tables/find-lists";
import { isRemark, isTotalLabel, isUnitOrBlank, rowsBetween } from "../tables/lines";
import { FUEL_LAYOUT } from "./fuel-layout";
import { checkHeadings, otherColumns, quoteColumns, SIDES, wideTables } from "./fuel-wide-headings";

/** A sheet with a column for each contract, as the list that has a row for each. Any other is left as it is. */
export function asFuelList(sheet: Sheet, reading: Reading): Sheet {
  const cells = new SheetReader(sheet, reading);
  const tables = hasList(sheet, FUEL_LAYOUT, reading.options) ? [] : wideTables(cells);
  if (!tables[0]) return sheet;
  const rows: RecastRow[] = [];
  const add = (record: RecastRow["cells"], row: number, columns?: (number | undefined)[]): void => {
    const sources = columns?.map((column): Position => [row, column]);
    checkLimit("rows", rows.push({ row, cells: record, sources }), reading.options.limits);
  };
  sheet.rows.slice(0, tables[0].row).forEach((title, row) => add(title, row));

  for (const table of tables) {
    const { dateColumn, prices } = table;
    const unitRow = table.rows.slice(0, 1).find((row) => textsAt(sheet, row).every(isUnitOrBlank));
    const isData = (row: number): boolean =>
      row !== unitRow && !isRemark(sheet, row) && !isTotalLabel(textAt(sheet, row, dateColumn));
    const data = table.rows.filter(isData);
    const aligned = new Set(alignedRows(cells, table.row, data));
    checkHeadings(cells, table, [...aligned]);
    const [used, [model]] = [[dateColumn, ...prices.map(({ column }) => column)], data];
    cells.mark("heading", table.row, ...used);
    if (table === tables[0] && model)
      checkAbove(cells, rowsBetween(0, table.row), used, (row) => isLikeListRow(sheet, row, model, used));

    const [quotes, others] = [quoteColumns(cells, table), otherColumns(cells, table)];
    const hasFuels = prices.some(({ fuel }) => fuel);
    add(["Date", hasFuels ? "Fuel" : "", "Contract", ...SIDES, "Unit", ...others.values()], table.row, []);

    for (const row of table.rows.filter((at) => at !== unitRow && (aligned.has(at) || !isData(at)))) {
      const written = sheet.rows[row] ?? [];
      if (!isData(row)) add(written, row);
      for (const sides of isData(row) ? quotes : []) {
        const priced = sides.filter(({ column }) => !isBlank(textAt(sheet, row, column)));
        const [first] = priced;
        if (!first) continue;
        const columns = SIDES.map((name) => sides.find(({ side }) => side === name)?.column);
        const units = priced.flatMap(({ column }) =>
          [table.row, unitRow ?? -1].map((at) => textAt(sheet, at, column)),
        );
        // A dash keeps a missing date or fuel from being taken from the row above.
        const labels = [
          textAt(sheet, row, dateColumn) ? written[dateColumn] : "-",
          hasFuels ? first.fuel || "-" : "",
        ];
        add(
          [
            ...labels,
            first.contract,
            ...columns.map((at) => (at === undefined ? "" : written[at])),
            units.join(" "),
            ...[...others.keys()].map((at) => written[at]),
          ],
          row,
          [dateColumn, first.column, first.column, ...columns, first.column, ...others.keys()],
        );
      }
    }
  }
  return recast(sheet, rows);
}
