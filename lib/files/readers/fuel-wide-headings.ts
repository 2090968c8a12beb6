import { listVocabulary } from "../layouts";
import { looksLikeDate } from "../parse/date";
import { parseMonth, parseQuarter } from "../parse/labels";
import { looksLikeNumber } from "../parse/number";
import { quote, tidyText } from "../parse/text";
import { filledColumns, textAt, type RawCell } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { HEADING_SEARCH_ROWS, headingAt, refuseUnreadColumns } from "../tables/headings";
import { parseFuel } from "./fuel-labels";
import { FUEL_LAYOUT } from "./fuel-layout";

export const SIDES = ["Settle", "Bid", "Ask"];
const NOT_A_PRICE =
  /\b(vol(ume)?|quantit(y|ies)|qty|lots|change|chg|prev(ious)?|open|high|low|percent\w*|mw)\b|%/i;
const MAX_OTHER_COLUMNS = 10;
const VOCABULARY = listVocabulary(FUEL_LAYOUT);

/** A column of one contract's prices, headed "Q4 2011", "Gas Q4 2011" or "Coal Q4 2011 Bid". */
interface PriceColumn {
  column: number;
  fuel: string;
  contract: RawCell;
  side: string;
}

interface WideTable {
  row: number;
  dateColumn: number;
  prices: PriceColumn[];
  rows: number[];
}

function priceColumnAt(cells: SheetReader, row: number, column: number): PriceColumn | null {
  const cell = cells.sheet.rows[row]?.[column];
  if (typeof cell === "object")
    return cell.type === "month" ? { column, fuel: "", contract: cell, side: "Settle" } : null;
  const all = tidyText(headingAt(cells, row, column)).split(" ");
  const isSide = (word: string): boolean => SIDES.includes(VOCABULARY.recognise(word) ?? "");
  const sides = new Set(
    all.filter((word) => isSide(word) && !/^price$/i.test(word)).map(VOCABULARY.recognise),
  );
  const words = all.filter((word) => !isSide(word));
  if (sides.size > 1 || NOT_A_PRICE.test(words.join(" "))) return null;
  for (let cut = 0; cut < words.length; cut += 1) {
    const [left, right] = [words.slice(0, cut).join(" "), words.slice(cut).join(" ")];
    for (const [fuel, contract] of [
      [left, right],
      [right, left],
    ] as const) {
      if (
        (parseQuarter(contract) ?? parseMonth(contract)?.endsWith("-12")) &&
        (fuel === "" || parseFuel(fuel))
      )
        return { column, fuel, contract, side: [...sides][0] ?? "Settle" };
    }
  }
  return null;
}

/** A sheet's tables that have a Date column and a column for each contract. */
export function wideTables(cells: SheetReader): WideTable[] {
  const { sheet } = cells;
  const tables: WideTable[] = [];
  for (let row = 0; row < sheet.rows.length && (tables.length > 0 || row < HEADING_SEARCH_ROWS); row += 1) {
    const filled = filledColumns(sheet, row);
    const dateColumn = filled.find((column) => {
      const heading = headingAt(cells, row, column);
      return !heading.endsWith(":") && VOCABULARY.recognise(heading) === "Date";
    });
    const prices =
      dateColumn === undefined ? [] : filled.flatMap((at) => priceColumnAt(cells, row, at) ?? []);
    if (dateColumn !== undefined && prices.length > 0) tables.push({ row, dateColumn, prices, rows: [] });
    else if (filled.length > 0) tables.at(-1)?.rows.push(row);
  }
  // A cover sheet's "Date, Dec 2011" has no days under it.
  const hasDays = tables.some(({ rows, dateColumn }) =>
    rows.some((row) => looksLikeDate(textAt(sheet, row, dateColumn))),
  );
  return hasDays ? tables : [];
}

/** No figure may go unread, and no heading above a contract's may say that it is something else. */
export function checkHeadings(
  cells: SheetReader,
  { row, dateColumn, prices }: WideTable,
  data: number[],
): void {
  const { sheet } = cells;
  const known = [dateColumn, ...prices.map(({ column }) => column)];
  refuseUnreadColumns(
    cells,
    { row, rows: data, known, vocabulary: VOCABULARY },
    (heading) => `the heading ${quote(heading)} is not a contract, such as Gas Q4 2011`,
  );
  const over = prices.find(({ column }) => textAt(sheet, row - 1, column));
  const isFact = textAt(sheet, row - 1, filledColumns(sheet, row - 1)[0] ?? 0).endsWith(":");
  if (over && !isFact && !looksLikeNumber(textAt(sheet, row - 1, over.column)))
    cells.problem(
      row - 1,
      over.column,
      "is a second row of headings: give each column one, such as Gas Q4 2011",
    );
}

/** The other columns, which may show a row to be another market's, with headings that no field but Hub will claim. */
export function otherColumns(
  cells: SheetReader,
  { row, dateColumn, prices }: WideTable,
): Map<number, string> {
  const known = new Set([dateColumn, ...prices.map(({ column }) => column)]);
  const others = filledColumns(cells.sheet, row).filter((column) => !known.has(column));
  return new Map(
    others.slice(0, MAX_OTHER_COLUMNS).map((column) => {
      const heading = headingAt(cells, row, column);
      return [column, (VOCABULARY.recognise(heading) ?? "Hub") === "Hub" ? heading : `Other ${heading}`];
    }),
  );
}

function contractKey(contract: RawCell): string | null {
  return typeof contract === "object"
    ? contract.text.slice(0, 7)
    : (parseQuarter(contract) ?? parseMonth(contract));
}

/** The columns of each quote, since a bid and an ask for one contract make one. */
export function quoteColumns(cells: SheetReader, table: WideTable): PriceColumn[][] {
  const quotes = new Map<string, PriceColumn[]>();
  for (const price of table.prices) {
    const key = JSON.stringify([parseFuel(price.fuel), contractKey(price.contract)]);
    const sides = quotes.get(key) ?? [];
    if (sides.some(({ side }) => side === price.side))
      cells.problem(table.row, price.column, "is a second column for the same price: remove or rename one");
    quotes.set(key, [...sides, price]);
  }
  return [...quotes.values()];
}
