import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { toFormulaSet } from "@/lib/ledger/prices/formulae";
import { priceDay } from "@/lib/ledger/prices/price-day";
import { dayInput, loadRound } from "@/lib/ledger/rounds/load-round";
import { snapshot } from "@/lib/platform/db";
import { operation } from "../operation";

/** Section 8: what the round's latest formulae give from one day's quotes. It stores nothing. */
export const computeBaseline = operation({
  roles: DESK,
  input: dayInput,
  run: (_context, { roundId, date }) =>
    snapshot(async (tx) => {
      const round = await loadRound(tx, roundId);
      const latest = await tx.formulaVersion.findFirst({ where: { roundId }, orderBy: { version: "desc" } });
      if (!latest) throw conflict("The round has no formulae yet. Enter them first, or type the prices.");
      const { strikes, missing, warnings, formulaVersion } = await priceDay(
        tx,
        round,
        date,
        toFormulaSet(latest),
      );
      return { strikes, missing, warnings, formulaVersion };
    }),
});
