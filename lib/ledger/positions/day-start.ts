import type { IsoDate } from "@/lib/exact/dates";
import type { Db } from "@/lib/platform/db";
import { windowOn } from "@/lib/rules/calendar";
import type { DayStart } from "@/lib/rules/election";
import { earlierOpenDate } from "../rounds/load-day";
import type { LoadedRound } from "../rounds/load-round";
import { loadHoldings } from "./holdings";
import { loadPool } from "./pool";
import { replayRound } from "./replay-round";

/** Where these suppliers stood as a day began. */
export async function loadDayStart(
  tx: Db,
  round: LoadedRound,
  date: IsoDate,
  supplierIds: string[],
): Promise<DayStart> {
  const window = windowOn(round.terms, date);
  if (window === null) return { holdings: new Map(), pool: null };
  const [stillOpen, holdings] = await Promise.all([
    earlierOpenDate(tx, round.id, date),
    loadHoldings(tx, round.id, date, supplierIds),
  ]);

  // After an outage an earlier day can still be open. It has no trades yet, so its elections are replayed.
  if (stillOpen) {
    const { result } = await replayRound(tx, round, date);
    return { holdings: result.holdings, pool: window === "supplemental" ? result.pool : null };
  }
  return { holdings, pool: window === "supplemental" ? await loadPool(tx, round, date) : null };
}
