import type { IsoDate } from "@/lib/exact/dates";
import { formatDay } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { DESK } from "@/lib/ledger/base/actor";
import { reasonText } from "@/lib/ledger/base/inputs";
import { dayKey, loadDay } from "@/lib/ledger/rounds/load-day";
import { dayInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import type { Db } from "@/lib/platform/db";
import { electionTimes, tradingDays, windowOf, windowOn } from "@/lib/rules/calendar";
import { EVENTS } from "@/lib/verify/events";
import { command } from "../command";
import { theOpenRound } from "../locks";
import { amendTerms } from "./amend-terms";

/** The days that were added after the round opened, and whose elections have not opened. */
export async function removableDays(tx: Db, { id, terms }: LoadedRound, now: Date): Promise<IsoDate[]> {
  const opening = await tx.auditEntry.findFirst({ where: { chain: id, action: "round.opened" } });
  if (!opening) return [];
  const { terms: announced } = EVENTS["round.opened"].data.parse(JSON.parse(opening.data));
  return tradingDays(terms)
    .map(({ date }) => date)
    .filter((date) => !windowOn(announced, date) && electionTimes(terms, date).opensAt > now);
}

export const removeTradingDay = command({
  name: "removeTradingDay",
  roles: DESK,
  input: dayInput.extend({ reason: reasonText }),
  locks: theOpenRound,
  async change({ tx, context, round }, { roundId, date, reason }) {
    if (!(await removableDays(tx, round, context.clock.now())).includes(date))
      throw InputError.at("date", `${formatDay(date)} is not an added day, or its elections have opened`);

    const { window } = await loadDay(tx, roundId, date);
    const others = tradingDays(round.terms).filter((day) => day.window === window && day.date !== date);
    const dates = windowOf(others.map((day) => day.date));
    await tx.tradingDay.delete({ where: dayKey(roundId, date) });
    await amendTerms(tx, context, round, {
      action: "window.day-removed",
      change: window === "initial" ? { window: dates } : { supplementalWindow: dates },
      reason,
      subject: `${formatDay(date)} is no longer a trading day`,
      body: `${formatDay(date)} had been added to the round. No election will be taken on it.`,
    });
  },
});
