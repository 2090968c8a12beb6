import type { IsoDate } from "@/lib/exact/dates";
import { irishDate, type IsoInstant } from "@/lib/exact/irish-time";
import { DESK } from "@/lib/ledger/base/actor";
import { loadRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { roundSummary, type RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { snapshot } from "@/lib/platform/db";
import { electionTimes, tradingDays } from "@/lib/rules/calendar";
import { datedChangeEntry } from "@/lib/verify/entry-schemas";
import { operation } from "../operation";
import { AMENDMENTS } from "./amend-terms";
import { removableDays } from "./remove-trading-day";

export interface DatedChange {
  at: IsoInstant;
  by: string;
  subject: string;
  reason: string;
}

export interface TermsView {
  round: RoundSummary;
  today: IsoDate;
  /** Since the round opened, latest first. */
  changes: DatedChange[];
  /** The trading days whose elections have not opened, from which new baseline prices may count. */
  daysAhead: IsoDate[];
  removableDays: IsoDate[];
}

export const getTerms = operation({
  roles: DESK,
  input: roundInput,
  run: ({ clock }, { roundId }) =>
    snapshot(async (tx): Promise<TermsView> => {
      const now = clock.now();
      const round = await loadRound(tx, roundId);
      const entries = await tx.auditEntry.findMany({
        where: { chain: roundId, action: { in: [...AMENDMENTS] } },
        orderBy: { sequence: "desc" },
      });
      return {
        round: roundSummary(round, now),
        today: irishDate(now),
        changes: entries.map(({ at, actorName, data }) => {
          const { subject, reason } = datedChangeEntry.parse(JSON.parse(data));
          return { at: at.toISOString(), by: actorName, subject, reason };
        }),
        removableDays: await removableDays(tx, round, now),
        daysAhead: tradingDays(round.terms)
          .map(({ date }) => date)
          .filter((date) => electionTimes(round.terms, date).opensAt >= now),
      };
    }),
});
