import type { Quote } from "@/lib/rules/quotes";
import { reportNoTable } from "../layout/headings";
import { openFile } from "../open-file";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { hasList, vocabularyOf } from "../rows/list";
import { FUEL_LAYOUT, fuelRowsIn, type FuelRow } from "./fuel";
import { hasFuelTable } from "./fuel-wide";
import { FX_LAYOUT, fxRowsIn } from "./fx";
import type { FxRow } from "./fx-rates";

/** Fuel quotes, exchange rates, or a workbook with a sheet of each, told apart by their headings. */
export function readQuotes(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<FuelRow | FxRow> {
  const file = openFile(bytes, options);
  if (file.format !== "sheets") return fxRowsIn(file, options);

  const fuel = file.sheets.filter((sheet) => hasFuelTable(sheet, options));
  const fx = file.sheets.filter((sheet) => hasList(sheet, FX_LAYOUT, options));
  const others = file.sheets.filter((sheet) => !fuel.includes(sheet) && !fx.includes(sheet));
  const results: ReadResult<FuelRow | FxRow>[] = [];
  if (fuel.length > 0) results.push(fuelRowsIn([...fuel, ...others], options));
  if (fx.length > 0) results.push(fxRowsIn({ format: "sheets", sheets: [...fx, ...others] }, options));

  const reading = new Reading(options);
  if (results.length === 0) {
    const [ofFuel, ofFx] = [vocabularyOf(FUEL_LAYOUT), vocabularyOf(FX_LAYOUT)];
    reportNoTable(
      file.sheets,
      {
        expected: `${ofFuel.expected}, nor as the ECB's rates`,
        choices: [...ofFuel.choices, "GBP", "USD"],
        recognise: (heading) => ofFuel.recognise(heading) ?? ofFx.recognise(heading),
      },
      reading,
    );
  }
  for (const notice of results.flatMap(({ notices }) => notices)) reading.notice(notice);
  return reading.finish(
    results.flatMap(({ rows }) => rows),
    "quotes",
  );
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
