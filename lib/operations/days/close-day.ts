import { formatDay } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { finaliseDay } from "@/lib/ledger/decisions/finalise-day";
import { thatDay } from "@/lib/ledger/review/effect";
import { earlierOpenDate, loadDay } from "@/lib/ledger/rounds/load-day";
import { dayInput, loadRound } from "@/lib/ledger/rounds/load-round";
import { awaitTimelyElections } from "@/lib/ledger/rounds/timely-elections";
import { db } from "@/lib/platform/db";
import { electionTimes } from "@/lib/rules/calendar";
import { command } from "../command";

/** Closing a day that is already closed changes nothing. */
export const closeDay = command({
  name: "closeDay",
  roles: DESK,
  input: dayInput,
  async locks({ roundId, date }, { clock }) {
    const { terms, name, openedAt } = await loadRound(db(), roundId);
    if (!openedAt) throw conflict(`${name} is still a draft.`);
    await loadDay(db(), roundId, date);
    const { closesAt } = electionTimes(terms, date);
    if (clock.now() < closesAt)
      throw conflict(
        `${formatDay(date)} takes elections until ${terms.electionHours.closes}, and can be closed after that.`,
      );
    await awaitTimelyElections(clock, closesAt);
    return { openRound: roundId };
  },
  review: thatDay,
  async change({ tx, context, round }, { roundId, date }): Promise<void> {
    const day = await loadDay(tx, roundId, date);
    if (day.status !== "open") return;
    const earlier = await earlierOpenDate(tx, roundId, date);
    if (earlier) throw conflict(`Close ${formatDay(earlier)} first: this day's quantities depend on it.`);
    await finaliseDay(tx, context, round, day);
  },
});
