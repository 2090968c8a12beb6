import { formatDay } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { finaliseDay } from "@/lib/ledger/decisions/finalise-day";
import { earlierOpenDate, loadDay } from "@/lib/ledger/rounds/load-day";
import { dayInput, loadRound } from "@/lib/ledger/rounds/load-round";
import { awaitTimelyElections } from "@/lib/ledger/rounds/timely-elections";
import { db } from "@/lib/platform/db";
import { electionTimes } from "@/lib/rules/calendar";
import { reviewed } from "../reviewed";

/** Closing a day that is already closed changes nothing. */
export const closeDay = reviewed({
  roles: DESK,
  input: dayInput,
  async reach({ roundId, date }, { clock }) {
    const { terms, name, openedAt } = await loadRound(db(), roundId);
    if (!openedAt) throw conflict(`${name} is still a draft.`);
    await loadDay(db(), roundId, date);
    const { closesAt } = electionTimes(terms, date);
    if (clock.now() < closesAt)
      throw conflict(
        `${formatDay(date)} takes elections until ${terms.electionHours.closes}, and can be closed after that.`,
      );
    await awaitTimelyElections(clock, closesAt);
    return { roundId, from: date, to: date };
  },
  async change({ tx, context, round }, { roundId, date }): Promise<void> {
    const day = await loadDay(tx, roundId, date);
    if (day.status !== "open") return;
    const earlier = await earlierOpenDate(tx, roundId, date);
    if (earlier) throw conflict(`Close ${formatDay(earlier)} first: this day's quantities depend on it.`);
    await finaliseDay(tx, context, round, day);
  },
});
