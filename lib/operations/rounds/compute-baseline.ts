import { snapshot } from "@/lib/platform/db";
import { DESK } from "../actor";
import { conflict } from "../errors";
import { operation } from "../operation";
import { toFormulaSet } from "../prices/formulae";
import { priceDay } from "../prices/price-day";
import { dayInput, loadRound } from "./load-round";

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
