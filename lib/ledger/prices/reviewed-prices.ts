import type { IsoDate } from "@/lib/exact/dates";
import { InputError } from "@/lib/exact/input-error";
import type { Db } from "@/lib/platform/db";
import { conflict } from "../base/errors";
import { recordId } from "../base/inputs";
import { dayInput, type LoadedRound } from "../rounds/load-round";
import { priceDay, type DayPrices } from "./price-day";

export const reviewedDayInput = dayInput.extend({ fingerprint: recordId });

/** The day's prices, if they are complete and still those that the person had on screen. */
export async function reviewedPrices(
  tx: Db,
  round: LoadedRound,
  date: IsoDate,
  fingerprint: string,
): Promise<DayPrices> {
  const prices = await priceDay(tx, round, date);
  if (prices.missing.length > 0) throw conflict(`The day is not priced. ${prices.missing.join(". ")}.`);
  if (prices.fingerprint !== fingerprint)
    throw conflict("The prices have changed since you reviewed them. Reload the page and review them again.");
  return prices;
}

export function requireChecked(warnings: string[], warningsChecked: boolean): void {
  if (warnings.length > 0 && !warningsChecked)
    throw InputError.at(
      "warningsChecked",
      `tick this once you have checked the figures that look wrong. ${warnings[0]}`,
    );
}
