import { z } from "zod";
import { monthsOf } from "@/lib/rules/quarters";
import { calcPlan } from "@/lib/calculators/planner/calc";
import { PACES, type Plan } from "@/lib/calculators/planner/plan";
import { addDays, isIsoDate } from "@/lib/exact/dates";
import { dec, Decimal } from "@/lib/exact/decimal";
import { irishDate } from "@/lib/exact/irish-time";
import { isoDate, parseInput } from "@/lib/exact/schemas";
import { MEGAWATTS, PERCENT } from "@/lib/files/parse/number";
import type { Column, Table } from "@/lib/files/table";
import type { SupplierHome } from "@/lib/operations/elections/get-supplier-home";
import {
  cellKey,
  cellName,
  gridCells,
  makeGrid,
  quarterName,
  valueAt,
  type Cell,
  type Grid,
} from "@/lib/rules/cells";
import { cellsOnOffer, quartersOf, type RoundTerms } from "@/lib/rules/terms";
import { termsSchema } from "@/lib/rules/terms-schema";
import { originsSchema, type Inputs, type Saved } from "../origins";
import { cellsOfSpan, MAX_QUARTERS, spanSchema } from "../quarter-span";
import { EURO_PER_MWH, plainGrid, plainNumber, typedGridSchema, withFields } from "../typed-grid";

const savedSchema = z.object({
  /** Empty unless the figures came from a supplier's own position. */
  roundId: z.string(),
  /** That position as it was read, by which a later visit knows whether it has moved. */
  position: z.string().default(""),
  round: termsSchema,
  from: z.string(),
  pace: z.enum(PACES),
  coverLeftEur: z.string(),
  eligibilityMw: typedGridSchema,
  takenPercent: typedGridSchema,
  targetPercent: typedGridSchema,
});

/** What can be typed of the round, where it is not one of this desk's. */
const typedRoundSchema = spanSchema.extend({
  windowFirst: z.string(),
  windowLast: z.string(),
  baselinePrices: typedGridSchema,
});

export type PlannerValues = z.output<typeof savedSchema> & z.output<typeof typedRoundSchema>;

function typedRound({ window, baselinePrices }: RoundTerms): z.output<typeof typedRoundSchema> {
  const quarters = quartersOf(gridCells(baselinePrices));
  return {
    windowFirst: window.first,
    windowLast: window.last,
    firstQuarter: quarterName(quarters[0] ?? ""),
    quarterCount: String(Math.min(MAX_QUARTERS, Math.max(1, quarters.length))),
    baselinePrices,
  };
}

/** Earlier saves have only the round's terms. */
export const valuesSchema = savedSchema
  .extend({ ...typedRoundSchema.partial().shape, origins: originsSchema })
  .transform((saved): Saved<PlannerValues> => ({ ...typedRound(saved.round), ...saved }));

/** A position is of one round, which its window's first day stands for. */
const ofWindow = {
  heldFor: ({ windowFirst }: PlannerValues) =>
    isIsoDate(windowFirst) ? `the window from ${windowFirst}` : null,
  stays: true,
} as const;

export const INPUTS: Inputs<PlannerValues> = {
  targets: { label: "the targets", fields: ["targetPercent"] },
  eligibility: { label: "the eligibility", fields: ["eligibilityMw"], ...ofWindow },
  taken: { label: "what is already taken", fields: ["takenPercent"], ...ofWindow },
  cover: { label: "the cover left", fields: ["coverLeftEur"], ...ofWindow },
  prices: {
    label: "the baseline prices",
    fields: ["baselinePrices"],
    needsMark: ({ roundId }) => roundId === "",
    ...ofWindow,
  },
};

const EXAMPLE_ROUND = termsSchema.parse({});

/** An invented supplier in the 2011/12 round. */
export const EXAMPLE: PlannerValues = {
  roundId: "",
  position: "",
  round: EXAMPLE_ROUND,
  ...typedRound(EXAMPLE_ROUND),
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
  // Every cell is given, so that none keeps a figure of the plan that this one replaces.
  const filled = (grid: Grid): Grid => makeGrid(round.cells, (cell) => valueAt(grid, cell) ?? "");
  const figures = {
    from: [next, standing.firstTradingDay ?? next].sort()[1] ?? next,
    coverLeftEur: Decimal.max(0, standing.coverLeftEur).toFixed(2),
    eligibilityMw: filled(makeGrid(held, ({ eligibilityMw }) => eligibilityMw)),
    takenPercent: filled(makeGrid(held, ({ takenPercent }) => takenPercent)),
  };
  return {
    roundId: round.id,
    position: JSON.stringify(figures),
    round: round.terms,
    ...typedRound(round.terms),
    ...figures,
    pace: "earliest",
    targetPercent: filled(makeGrid(held, () => "100")),
  };
}

/** Of a plan's own round what is on offer, and otherwise each of `spanCells` in which its product has hours. */
export function planCells({ roundId, round }: PlannerValues, spanCells: Cell[]): Cell[] {
  if (roundId) return cellsOnOffer(round);
  return spanCells.filter(({ product, quarter }) =>
    monthsOf(quarter).some((month) => round.products[product].months.includes(month)),
  );
}

/** Terms for the dates that were typed. The planner ignores the supplemental window, but terms need one. */
function typedTerms(values: PlannerValues, cells: Cell[]): object {
  const { windowFirst, windowLast } = parseInput(
    z.object({ windowFirst: isoDate, windowLast: isoDate }),
    values,
  );
  const after = addDays(windowLast, 1);
  return {
    ...values.round,
    window: { first: windowFirst, last: windowLast },
    supplementalWindow: { first: after, last: after },
    holidays: undefined,
    baselinePrices: plainGrid(cells, values.baselinePrices, EURO_PER_MWH),
  };
}

export function calculate(values: PlannerValues): Plan {
  const cells = planCells(values, values.roundId ? [] : cellsOfSpan(values));
  return withFields(
    (path) => path.replace(/^round\.(window|supplementalWindow)\..*/, "windowLast").replace(/^round\./, ""),
    () =>
      calcPlan({
        ...values,
        round: values.roundId ? values.round : typedTerms(values, cells),
        from: values.from || undefined,
        coverLeftEur: plainNumber(values.coverLeftEur, { name: "euro", pattern: /^€$/ }),
        eligibilityMw: plainGrid(cells, values.eligibilityMw, MEGAWATTS),
        takenPercent: plainGrid(cells, values.takenPercent, PERCENT),
        targetPercent: plainGrid(cells, values.targetPercent, PERCENT),
      }),
  );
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
