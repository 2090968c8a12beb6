import { z } from "zod";
import { calcPlan } from "@/lib/calculators/planner/calc";
import { PACES, type Plan } from "@/lib/calculators/planner/plan";
import { addDays } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { irishDate } from "@/lib/exact/irish-time";
import { MEGAWATTS, PERCENT } from "@/lib/files/parse/number";
import type { Column, Table } from "@/lib/files/table";
import type { SupplierHome } from "@/lib/operations/elections/get-supplier-home";
import { cellKey, cellName, makeGrid, valueAt } from "@/lib/rules/cells";
import { cellsOnOffer } from "@/lib/rules/terms";
import { termsSchema } from "@/lib/rules/terms-schema";
import { plainGrid, plainNumber, typedGridSchema } from "../typed-grid";

export const valuesSchema = z.object({
  /** Empty unless the figures came from a supplier's own position. */
  roundId: z.string(),
  round: termsSchema,
  from: z.string(),
  pace: z.enum(PACES),
  coverLeftEur: z.string(),
  eligibilityMw: typedGridSchema,
  takenPercent: typedGridSchema,
  targetPercent: typedGridSchema,
});
export type PlannerValues = z.output<typeof valuesSchema>;

/** An invented supplier in the 2011/12 round. */
export const EXAMPLE: PlannerValues = {
  roundId: "",
  round: termsSchema.parse({}),
  from: "2011-07-04",
  pace: "earliest",
  coverLeftEur: "9000000",
  eligibilityMw: {
    baseload: { "2011-Q4": "160", "2012-Q1": "140", "2012-Q2": "70" },
    "mid-merit": { "2011-Q4": "60" },
    peak: { "2011-Q4": "20" },
  },
  takenPercent: { baseload: { "2011-Q4": "10" } },
  targetPercent: {
    baseload: { "2011-Q4": "100", "2012-Q1": "100", "2012-Q2": "80" },
    "mid-merit": { "2011-Q4": "100" },
    peak: { "2011-Q4": "100" },
  },
};

/** A plan to take the rest of the supplier's eligibility, from the first day on which it can still elect. */
export function ownValues({ round, standing, now, position, today }: SupplierHome): PlannerValues {
  const held = round.cells.flatMap((cell) => {
    const figures = valueAt(standing.cells, cell);
    return figures && dec(figures.eligibilityMw).gt(0) && !standing.papers.newEntrant
      ? { ...cell, ...figures }
      : [];
  });
  const next = position && !today ? position.date : addDays(irishDate(now), 1);
  return {
    roundId: round.id,
    round: round.terms,
    from: [next, standing.firstTradingDay ?? next].sort()[1] ?? next,
    pace: "earliest",
    coverLeftEur: standing.coverLeftEur,
    eligibilityMw: makeGrid(held, ({ eligibilityMw }) => eligibilityMw),
    takenPercent: makeGrid(held, ({ takenPercent }) => takenPercent),
    targetPercent: makeGrid(held, () => "100"),
  };
}

export function calculate(values: PlannerValues): Plan {
  const cells = cellsOnOffer(values.round);
  return calcPlan({
    ...values,
    coverLeftEur: plainNumber(values.coverLeftEur, { name: "euro", pattern: /^€$/ }),
    eligibilityMw: plainGrid(cells, values.eligibilityMw, MEGAWATTS),
    takenPercent: plainGrid(cells, values.takenPercent, PERCENT),
    targetPercent: plainGrid(cells, values.targetPercent, PERCENT),
  });
}

export function scheduleTable({ cells, days }: Plan): Table {
  return {
    title: "Schedule",
    columns: [
      { key: "date", label: "Day", type: "date" },
      ...cells.map((cell): Column => ({
        key: cellKey(cell),
        label: `${cellName(cell)} (%)`,
        type: "number",
        places: 0,
      })),
      { key: "coverEur", label: "Cover for the day (€)", type: "number", places: 2 },
      { key: "cumulativeCoverEur", label: "Cover needed by then (€)", type: "number", places: 2 },
      { key: "topUpEur", label: "Top-up needed by then (€)", type: "number", places: 2 },
    ],
    rows: days.map(({ lines, ...day }) => ({
      ...day,
      ...Object.fromEntries(lines.map((line) => [cellKey(line), line.percent])),
    })),
  };
}

export function cellsTable({ cells }: Plan): Table {
  return {
    title: "Days needed",
    columns: [
      { key: "cell", label: "Product and quarter" },
      { key: "wanted", label: "Still wanted (%)", type: "number" },
      { key: "most", label: "Daily maximum (%)", type: "number" },
      { key: "days", label: "Days needed", type: "number" },
      { key: "lastStart", label: "Last day to start", type: "date" },
      { key: "short", label: "Out of reach (%)", type: "number" },
    ],
    rows: cells.map((cell) => ({
      cell: cellName(cell),
      wanted: String(cell.wantedPercent),
      most: String(cell.dailyMaximumPercent),
      days: String(cell.daysNeeded),
      lastStart: cell.lastStart ?? "Too late",
      short: String(cell.shortPercent),
    })),
  };
}
