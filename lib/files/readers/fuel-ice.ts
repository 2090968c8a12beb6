import { headingKey } from "../parse/text";
import { cellText, textsAt, type Sheet } from "../sheet";

const HEADINGS = ["tradedate", "hub", "product", "strip", "contract", "contracttype", "settlementprice"];
const TITLE_ROWS = 10;

/** In ICE's settlement files the delivery is under STRIP, CONTRACT is only a symbol, and dates are month first. */
export function asIceList(sheet: Sheet): Sheet {
  const headingRow = sheet.rows.slice(0, TITLE_ROWS).findIndex((_, row) => {
    const keys = textsAt(sheet, row).map(headingKey);
    return HEADINGS.every((heading) => keys.includes(heading));
  });
  if (headingRow < 0) return sheet;
  // Files that were joined end to end repeat their headings.
  const rows = sheet.rows.map((cells) =>
    cells.map((cell) => (/^\s*contract\s*$/i.test(cellText(cell)) ? "Symbol" : cell)),
  );
  return { ...sheet, rows, dateOrder: "month-first", view: { of: sheet } };
}
