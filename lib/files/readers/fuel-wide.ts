import { checkAboveList } from "../layout/above-headings";
import { misalignedRows } from "../layout/alignment";
import { isRemark, isTotalLabel, isUnitOrBlank } from "../layout/rows";
import { checkLimit } from "../limits";
import { isBlank } from "../parse/text";
import type { ReadOptions } from "../read-options";
import { Reading } from "../reading";
import { hasList } from "../rows/list";
import { filledColumns, textAt, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";
import { FUEL_LAYOUT } from "./fuel-row";
import { checkHeadings, quoteColumns, SIDES, wideTables } from "./fuel-wide-headings";

export function hasFuelTable(sheet: Sheet, options: ReadOptions): boolean {
  return (
    hasList(sheet, FUEL_LAYOUT, options) ||
    wideTables(new SheetReader(sheet, new Reading(options))).length > 0
  );
}

/** A sheet with a column for each contract, as the list that has a row for each. Any other is left as it is. */
export function asFuelList(sheet: Sheet, reading: Reading): Sheet {
  const cells = new SheetReader(sheet, reading);
  const tables = hasList(sheet, FUEL_LAYOUT, reading.options) ? [] : wideTables(cells);
  if (!tables[0]) return sheet;
  const rows: Sheet["rows"] = [];
  const origins: NonNullable<Sheet["origins"]> = [];
  const add = (record: Sheet["rows"][number], row: number, columns?: (number | undefined)[]): void => {
    checkLimit("rows", rows.push(record), reading.options.limits);
    origins.push({ row, columns });
  };
  sheet.rows.slice(0, tables[0].row).forEach((title, row) => add(title, row));

  for (const table of tables) {
    const { dateColumn, prices } = table;
    const unitRow = table.rows
      .slice(0, 1)
      .find((row) => filledColumns(sheet, row).every((column) => isUnitOrBlank(textAt(sheet, row, column))));
    const isData = (row: number): boolean =>
      row !== unitRow && !isRemark(sheet, row) && !isTotalLabel(textAt(sheet, row, dateColumn));
    const data = table.rows.filter(isData);
    const misaligned = misalignedRows(cells, table.row, data);
    checkHeadings(
      cells,
      table,
      data.filter((row) => !misaligned.has(row)),
    );
    if (table === tables[0] && data[0])
      checkAboveList(cells, table.row, [dateColumn, ...prices.map(({ column }) => column)], data[0]);

    const quotes = quoteColumns(cells, table);
    const hasFuels = prices.some(({ fuel }) => fuel);
    add(["Date", hasFuels ? "Fuel" : "", "Contract", ...SIDES, "Unit"], table.row, []);

    for (const row of table.rows.filter((at) => at !== unitRow && !misaligned.has(at))) {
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
          ],
          row,
          [dateColumn, first.column, first.column, ...columns, first.column],
        );
      }
    }
  }
  return { ...sheet, rows, origins };
}
