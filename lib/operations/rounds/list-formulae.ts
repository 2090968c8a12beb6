import type { IsoDate } from "@/lib/exact/dates";
import { irishDate } from "@/lib/exact/irish-time";
import { DESK, EVERYONE } from "@/lib/ledger/base/actor";
import { loadVisibleRound } from "@/lib/ledger/positions/own-round";
import { toFormulaSet, type FormulaSet } from "@/lib/ledger/prices/formulae";
import { loadRound, roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { roundSummary, type RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { snapshot, type Db } from "@/lib/platform/db";
import { tradingDays } from "@/lib/rules/calendar";
import { versionInForce } from "@/lib/rules/formula-versions";
import { SAMPLE_ROUND_ID } from "@/lib/sample-data/round";
import { operation } from "../operation";

export interface FormulaeVersion extends FormulaSet {
  /** The trading days that it prices. None, if a later version took its place before it began. */
  days: IsoDate[];
}

interface FormulaeView {
  round: RoundSummary;
  today: IsoDate;
  invented: boolean;
  /** Latest first. */
  versions: FormulaeVersion[];
}

async function loadFormulae(tx: Db, round: LoadedRound, now: Date): Promise<FormulaeView> {
  const rows = await tx.formulaVersion.findMany({
    where: { roundId: round.id },
    orderBy: { version: "desc" },
  });
  const { mode } = await tx.installation.findFirstOrThrow({ select: { mode: true } });
  const dates = tradingDays(round.terms).map(({ date }) => date);
  return {
    round: roundSummary(round, now),
    today: irishDate(now),
    invented: mode === "sample" && round.id === SAMPLE_ROUND_ID,
    versions: rows.map((row): FormulaeVersion => ({
      ...toFormulaSet(row),
      days: dates.filter((date) => versionInForce(rows, date) === row),
    })),
  };
}

/** An opened round's terms and formulae, as everyone in it is told them. */
export const listPublishedFormulae = operation({
  roles: EVERYONE,
  input: roundInput,
  run: (context, { roundId }) =>
    snapshot(async (tx) =>
      loadFormulae(tx, await loadVisibleRound(tx, context, roundId), context.clock.now()),
    ),
});

/** A round's formulae, and the days from which another version may take effect. */
export const listFormulae = operation({
  roles: DESK,
  input: roundInput,
  run: ({ clock }, { roundId }) =>
    snapshot(async (tx) => {
      const round = await loadRound(tx, roundId);
      const view = await loadFormulae(tx, round, clock.now());
      const confirmed = await tx.tradingDay.findMany({
        where: { roundId, status: "confirmed" },
        select: { date: true },
      });
      return {
        ...view,
        daysAhead: tradingDays(round.terms)
          .map(({ date }) => date)
          .filter(
            (date) => !round.openedAt || (date >= view.today && !confirmed.some((day) => day.date === date)),
          ),
      };
    }),
});
