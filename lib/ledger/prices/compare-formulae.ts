import { irishDate } from "@/lib/exact/irish-time";
import { formatDay } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { Db } from "@/lib/platform/db";
import { CELL_COLUMNS, cellRow, numberColumn } from "@/lib/reports/columns";
import { strikesEur } from "@/lib/reports/daily-figures";
import { valueAt, type Grid } from "@/lib/rules/cells";
import type { Formula } from "@/lib/rules/formula";
import { describeMove, strikeWarnings } from "@/lib/rules/strike-warnings";
import { baselinePricesOn } from "@/lib/rules/terms";
import type { LoadedRound } from "../rounds/load-round";
import { priceDay } from "./price-day";

/** The strikes that old and new formulae give on the latest quotes, and which of the new look wrong. */
export async function compareFormulae(
  tx: Db,
  round: LoadedRound,
  now: Date,
  formulae: Record<"before" | "after", Grid<Formula>>,
): Promise<{ tables: Table[]; warnings: string[] }> {
  const latest = await tx.quote.findFirst({
    where: { series: "gas", supersededAt: null, date: { lte: irishDate(now) } },
    orderBy: { date: "desc" },
  });
  const date = latest?.date ?? irishDate(now);
  const price = async (grid: Grid<Formula>): Promise<Grid> =>
    strikesEur((await priceDay(tx, round, date, { formulae: grid })).strikes);
  const [before, after] = [await price(formulae.before), await price(formulae.after)];
  if (!round.cells.some((cell) => valueAt(after, cell)))
    return {
      tables: [],
      warnings: ["The latest quotes do not price these quarters, so no strike can be shown."],
    };

  const baseline = baselinePricesOn(round.terms, date);
  const hasOld = round.cells.some((cell) => valueAt(before, cell));
  const table: Table = {
    title: `Strikes on the quotes of ${formatDay(date)}`,
    columns: [
      ...CELL_COLUMNS,
      numberColumn("baseline", "Baseline (€/MWh)", 2),
      numberColumn("before", "Old formulae (€/MWh)", 2),
      numberColumn("after", "New formulae (€/MWh)", 2),
      numberColumn("move", "Change"),
    ],
    rows: round.cells.map((cell) => {
      const [base = null, old = null, fresh = null] = [baseline, before, after].map((grid) =>
        valueAt(grid, cell),
      );
      const from = old ?? base;
      return {
        ...cellRow(cell),
        baseline: base,
        before: old,
        after: fresh,
        move: from && fresh && describeMove(from, fresh),
      };
    }),
  };
  return { tables: [table], warnings: strikeWarnings(after, hasOld ? before : null, baseline) };
}
