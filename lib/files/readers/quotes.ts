import type { Quote } from "@/lib/rules/quotes";
import { listVocabulary, type Vocabulary } from "../layouts";
import { openFile } from "../open-file";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { reportUnreadSheets, sheetsToRead } from "../tables/sheets";
import { fuelRowsIn, hasFuelTable, type FuelRow } from "./fuel";
import { FUEL_LAYOUT } from "./fuel-layout";
import { FX_LAYOUT, fxRowsIn, hasRatesTable, RATES } from "./fx";
import type { FxRow } from "./fx-rates";

const [OF_FUEL, OF_FX] = [listVocabulary(FUEL_LAYOUT), listVocabulary(FX_LAYOUT)];
const VOCABULARY: Vocabulary = {
  ...OF_FUEL,
  expected: `${OF_FUEL.expected}, or the ECB's rates`,
  choices: [...OF_FUEL.choices, "GBP", "USD"],
  recognise: (heading) => OF_FUEL.recognise(heading) ?? OF_FX.recognise(heading),
  lacking: (found) =>
    (found.some((label) => /^(GBP|USD)$/.test(label)) ? OF_FX : OF_FUEL).lacking?.(found) ?? [],
};

/** Fuel quotes, exchange rates, or a workbook with a sheet of each, told apart by their headings. */
export function readQuotes(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<FuelRow | FxRow> {
  const [file, reading] = [openFile(bytes, options), new Reading(options)];
  if (file.format !== "sheets") return reading.finish(fxRowsIn(file, reading), RATES);

  const sheets = sheetsToRead(file.sheets, VOCABULARY, reading);
  const fuel = sheets.filter((sheet) => hasFuelTable(sheet, options));
  const fx = sheets.filter((sheet) => hasRatesTable(sheet, options));
  const prices = fuel.length > 0 ? fuelRowsIn(fuel, reading) : [];
  const rates = fx.length > 0 ? fxRowsIn({ format: "sheets", sheets: fx }, reading) : [];
  reportUnreadSheets(sheets, [...fuel, ...fx], VOCABULARY, reading);
  if (fuel.length > 0) reading.expect(prices, "prices");
  if (fx.length > 0) reading.expect(rates, RATES);
  return reading.finish([...prices, ...rates], "quotes");
}

export function toQuotes(row: FuelRow | FxRow): Quote[] {
  if ("fuel" in row) {
    const { fuel, ...quote } = row;
    return [{ ...quote, series: fuel }];
  }
  const rates = [
    ["gbp", row.gbpPerEur],
    ["usd", row.usdPerEur],
  ] as const;
  return rates.flatMap(([series, settle]) =>
    settle ? { date: row.date, series, contract: "", settle } : [],
  );
}
