import { formatDay } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { finaliseDay } from "@/lib/ledger/decisions/finalise-day";
import { earlierOpenDate, loadDay } from "@/lib/ledger/rounds/load-day";
import { dayInput, loadRound, lockOpenRound } from "@/lib/ledger/rounds/load-round";
import { awaitTimelyElections } from "@/lib/ledger/rounds/timely-elections";
import { db, transaction } from "@/lib/platform/db";
import { electionTimes } from "@/lib/rules/calendar";
import { operation } from "../operation";

/** Closing a day that is already closed changes nothing. */
export const closeDay = operation({
  roles: DESK,
  input: dayInput,
  async run(context, { roundId, date }): Promise<void> {
    // Read before the wait, so that a close which comes too early cannot slip past it.
    const askedAt = context.clock.now();
    const { closesAt } = electionTimes((await loadRound(db(), roundId)).terms, date);
    if (askedAt >= closesAt) await awaitTimelyElections(context.clock, closesAt);
    await transaction(async (tx) => {
      const round = await lockOpenRound(tx, roundId);
      const day = await loadDay(tx, roundId, date);
      if (day.status !== "open") return;
      if (askedAt < electionTimes(round.terms, date).closesAt) {
        throw conflict(
          `${formatDay(date)} takes elections until ${round.terms.electionHours.closes}, and can be closed after that.`,
        );
      }
      const earlier = await earlierOpenDate(tx, roundId, date);
      if (earlier) throw conflict(`Close ${formatDay(earlier)} first: this day's quantities depend on it.`);
      await finaliseDay(tx, context, round, day);
    });
  },
});
