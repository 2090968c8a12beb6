import { z } from "zod";
import { isBusinessDay } from "@/lib/exact/business-days";
import { daysBetween, type IsoDate } from "@/lib/exact/dates";
import { formatDay } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { DESK } from "@/lib/ledger/base/actor";
import { reasonText } from "@/lib/ledger/base/inputs";
import { isPoolFixed } from "@/lib/ledger/positions/pool";
import { dayInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import type { Db } from "@/lib/platform/db";
import { electionTimes, holidayTest, tradingDays, windowOf, windowOn } from "@/lib/rules/calendar";
import { quarterDates } from "@/lib/rules/cells";
import { WINDOW_NAMES, type WindowName } from "@/lib/rules/terms";
import { MAX_ROUND_DAYS } from "@/lib/rules/terms-schema";
import { command } from "../command";
import { theOpenRound } from "../locks";
import { amendTerms } from "./amend-terms";

async function objection(
  tx: Db,
  round: LoadedRound,
  window: WindowName,
  date: IsoDate,
  now: Date,
): Promise<string | null> {
  const { terms } = round;
  if (!isBusinessDay(date, holidayTest(terms))) return "is not a business day";
  if (windowOn(terms, date)) return "is already a trading day";
  if (electionTimes(terms, date).closesAt <= now) return "is past its election hours";
  // Formulae, papers and notices were all timed for the first day.
  if (date < terms.window.first) return "is before the round's first day";
  if (daysBetween(terms.window.first, date) > MAX_ROUND_DAYS)
    return "is more than a year after the round's first day";
  if (round.cells.some(({ quarter }) => quarterDates(quarter).first <= date))
    return "is after delivery has begun";
  if (await tx.election.count({ where: { roundId: round.id, date } }))
    return "already has an election refused as outside the window";
  if (window === "supplemental") return date > terms.window.last ? null : "is not after the initial window";
  if (date >= terms.supplementalWindow.first) return "is not before the supplemental window";
  return (await isPoolFixed(tx, round))
    ? "cannot join the initial window, since the supplemental quantities are already fixed"
    : null;
}

export const addTradingDay = command({
  name: "addTradingDay",
  roles: DESK,
  input: dayInput.extend({ window: z.enum(["initial", "supplemental"]), reason: reasonText }),
  locks: theOpenRound,
  async change({ tx, context, round }, { roundId, date, window, reason }) {
    const fault = await objection(tx, round, window, date, context.clock.now());
    if (fault) throw InputError.at("date", `${formatDay(date)} ${fault}`);

    const existing = tradingDays(round.terms).filter((day) => day.window === window);
    const dates = windowOf([...existing.map((day) => day.date), date]);
    await tx.tradingDay.create({ data: { roundId, date, window } });
    await amendTerms(tx, context, round, {
      action: "window.day-added",
      change: window === "initial" ? { window: dates } : { supplementalWindow: dates },
      reason,
      subject: `${formatDay(date)} is added as a trading day`,
      body: `${formatDay(date)} is now a trading day of the ${WINDOW_NAMES[window]}, with the usual hours.`,
    });
  },
});
