import type { IsoDate } from "@/lib/exact/dates";
import { irishDate } from "@/lib/exact/irish-time";
import { DESK } from "@/lib/ledger/base/actor";
import { toFormulaSet, type FormulaSet } from "@/lib/ledger/prices/formulae";
import { loadRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { roundSummary } from "@/lib/ledger/rounds/round-summary";
import { snapshot } from "@/lib/platform/db";
import { tradingDays } from "@/lib/rules/calendar";
import { SAMPLE_ROUND_ID } from "@/lib/sample-data/round";
import { operation } from "../operation";

export interface FormulaeVersion extends FormulaSet {
  /** The trading days that it prices. None, if a later version took its place before it began. */
  days: IsoDate[];
}

/** A round's formulae, latest version first, and the days from which another may take effect. */
export const listFormulae = operation({
  roles: DESK,
  input: roundInput,
  run: ({ clock }, { roundId }) =>
    snapshot(async (tx) => {
      const round = await loadRound(tx, roundId);
      const rows = await tx.formulaVersion.findMany({ where: { roundId }, orderBy: { version: "desc" } });
      const confirmed = await tx.tradingDay.findMany({
        where: { roundId, status: "confirmed" },
        select: { date: true },
      });
      const { mode } = await tx.installation.findFirstOrThrow({ select: { mode: true } });
      const today = irishDate(clock.now());
      const dates = tradingDays(round.terms).map(({ date }) => date);
      return {
        round: roundSummary(round, clock.now()),
        today,
        invented: mode === "sample" && roundId === SAMPLE_ROUND_ID,
        versions: rows.map((row): FormulaeVersion => ({
          ...toFormulaSet(row),
          days: dates.filter((date) => rows.find(({ effectiveFrom }) => effectiveFrom <= date) === row),
        })),
        daysAhead: dates.filter(
          (date) => !round.openedAt || (date >= today && !confirmed.some((day) => day.date === date)),
        ),
      };
    }),
});
