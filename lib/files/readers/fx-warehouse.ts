import { textAt, textsAt, type Sheet } from "../sheet";

const TITLE_ROWS = 10;
const MAX_DESCRIPTION_ROWS = 8;

/**
 * The ECB's old Statistical Data Warehouse heads each series with its key and the dates with nothing. Rows
 * that describe the series stand between those headings and the rates.
 */
export function asWarehouseList(sheet: Sheet): Sheet {
  const keys = sheet.rows
    .slice(0, TITLE_ROWS)
    .findIndex(
      (_, row) => !textAt(sheet, row, 0) && textsAt(sheet, row).some((text) => /^EXR\.\S+$/i.test(text)),
    );
  const first = sheet.rows.findIndex((_, row) => row > keys && /^\d/.test(textAt(sheet, row, 0)));
  if (keys < 0 || first < 0 || first > keys + MAX_DESCRIPTION_ROWS) return sheet;
  const rows = sheet.rows.map((cells, row) =>
    row === keys ? ["Date", ...cells.slice(1)] : row > keys && row < first ? [] : cells,
  );
  return { ...sheet, rows, view: { of: sheet } };
}
