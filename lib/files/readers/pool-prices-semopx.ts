import type { DecimalText } from "@/lib/exact/decimal";
import { InputError } from "@/lib/exact/input-error";
import { foldText, quote } from "../parse/text";
import { filledColumns, placeName, textAt, textsAt, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";
import { isNoPrice } from "./pool-prices-columns";
import { dayReader } from "./pool-prices-row";
import type { PriceSeries } from "./pool-prices-series";
import { CLOCKS, parseStamp, ZONE_QUESTION } from "./pool-prices-stamps";
import { addTimedPrices, type TimedPrice } from "./pool-prices-times";

const MARKET = "ROI-DA";

export function isSemopx(sheet: Sheet): boolean {
  return sheet.rows.some((_, row) => /^index prices($|;)/i.test(textAt(sheet, row, 0)));
}

/** A spreadsheet that expects commas cuts each line at its decimal commas, and pads the other lines to match. */
function isResaved(sheet: Sheet): boolean {
  return sheet.rows.some((_, row) => /^index prices(;| .*,$)/i.test(textsAt(sheet, row).join(" ")));
}

/** SEMOpx never groups thousands, so a comma is always the decimal mark. */
function priceOf(text: string): DecimalText | undefined {
  return /^-?\d{1,9}([.,]\d{1,20})?$/.test(text) ? text.replace(",", ".") : undefined;
}

/** Under "Index prices;30;EUR" stand a row of times and a row of prices. */
function indexPrices(sheet: Sheet, heading: number, series: PriceSeries): TimedPrice[] {
  const [times, prices] = [heading + 1, heading + 2];
  const columns = filledColumns(sheet, times);
  const isCutShort = sheet.text?.endsMidLine && prices === sheet.rows.length - 1;
  if (
    isCutShort ||
    (sheet.rows[prices]?.length ?? 0) < columns.length ||
    filledColumns(sheet, prices).length > columns.length
  ) {
    throw InputError.at(
      placeName(sheet, prices),
      "the prices do not match the times above them: the file may be cut short",
    );
  }
  const dayOf = dayReader(new SheetReader(sheet, series.reading));
  return columns.flatMap((column) => {
    const place = placeName(sheet, prices, column);
    const [time, text] = [textAt(sheet, times, column), textAt(sheet, prices, column)];
    const [stamp, price] = [parseStamp(foldText(time)), isNoPrice(text) ? null : priceOf(text)];
    if (!stamp?.dateText)
      return (
        series.reading.problem(placeName(sheet, times, column), `${quote(time)} is not a date and time`) ?? []
      );
    if (price === undefined) return series.reading.problem(place, `${quote(text)} is not a price`) ?? [];
    series.reading.marks.mark(sheet, times, column, "label");
    if (price !== null)
      series.reading.marks.figure(sheet, prices, column, price, { name: quote(time).slice(1, -1) });
    const [day, clock] = [
      dayOf(stamp.dateText, times, column),
      stamp.clock ?? CLOCKS[series.reading.options.timeZone ?? ""],
    ];
    if (!clock) series.reading.problem(placeName(sheet, times), "the time has no time zone", ZONE_QUESTION);
    const minutes = Number(textAt(sheet, heading, 1));
    return day === null || !clock ? [] : { at: column, day, ms: stamp.ms, clock, minutes, price };
  });
}

/** SEMOpx's market results: the euro index prices of the Republic's day-ahead market. */
export function addSemopxPrices(sheet: Sheet, series: PriceSeries): void {
  if (isResaved(sheet)) {
    const cause =
      "The file is SEMOpx’s, but a spreadsheet has saved it again and split its prices at their decimal commas.";
    throw InputError.at("", `${cause} Use the original, as it was downloaded.`);
  }
  const found: number[] = [];
  const others = new Set<string>();
  let [auction, market] = ["SEM-DA", ""];
  sheet.rows.forEach((_, row) => {
    const label = textAt(sheet, row, 0).toLowerCase();
    if (label === "auction" || label === "area set") auction = textAt(sheet, row, 1);
    else if (label === "market" || label === "market area") market = textAt(sheet, row, 1);
    else if (label !== "index prices") return;
    else if (/ID/i.test(auction + market))
      others.add(`intraday prices, of ${quote(/ID/i.test(auction) ? auction : market)}`);
    else if (market !== MARKET) others.add(`prices of the market ${quote(market)}, not ${MARKET}`);
    else if (textAt(sheet, row, 2) !== "EUR") others.add(`prices in ${quote(textAt(sheet, row, 2))}`);
    else found.push(row);
  });
  // Every such file also has the North's prices and sterling, which is worth no remark.
  if (found.length === 0) for (const what of others) series.leaveOut(what);
  for (const row of found) {
    addTimedPrices(indexPrices(sheet, row, series), (column) => placeName(sheet, row + 2, column), series);
  }
}
