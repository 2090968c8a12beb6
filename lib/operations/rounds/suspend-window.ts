import { formatInstant } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { reasonText } from "@/lib/ledger/base/inputs";
import { afterLastReceipt } from "@/lib/ledger/rounds/after-last-receipt";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { nextTradingDay } from "@/lib/rules/calendar";
import { command } from "../command";
import { theOpenRound } from "../locks";
import { amendTerms } from "./amend-terms";

const input = roundInput.extend({ reason: reasonText });

export const suspendWindow = command({
  name: "suspendWindow",
  roles: DESK,
  input,
  locks: theOpenRound,
  async change({ tx, context, round }, { roundId, reason }) {
    const { suspensions } = round.terms;
    if (suspensions.some(({ until }) => until === null)) throw conflict("The window is already suspended.");
    if (!nextTradingDay(round.terms, context.clock.now()))
      throw conflict("The round has no election hours left to suspend.");
    const from = (await afterLastReceipt(tx, context, { roundId })).toISOString();
    await amendTerms(tx, context, round, {
      action: "window.suspended",
      change: { suspensions: [...suspensions, { from, until: null }] },
      reason,
      subject: "the window is suspended",
      body: `No election is taken from ${formatInstant(from, "seconds")} until the window resumes. Elections already received stand.`,
    });
  },
});

export const resumeWindow = command({
  name: "resumeWindow",
  roles: DESK,
  input,
  locks: theOpenRound,
  review: () => null,
  secondPerson: true,
  async change({ tx, context, round, describe }, { roundId, reason }) {
    const { suspensions } = round.terms;
    if (suspensions.every(({ until }) => until !== null)) throw conflict("The window is not suspended.");
    describe({ summary: "The window resumes.", reason });
    const until = (await afterLastReceipt(tx, context, { roundId })).toISOString();
    await amendTerms(tx, context, round, {
      action: "window.resumed",
      change: {
        suspensions: suspensions.map((suspension) => ({ ...suspension, until: suspension.until ?? until })),
      },
      reason,
      subject: "the window has resumed",
      body: `From ${formatInstant(until, "seconds")}, elections are taken again in the usual hours.`,
    });
  },
});
