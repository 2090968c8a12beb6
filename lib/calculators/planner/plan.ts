import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, Decimal, sum, type DecimalText } from "@/lib/exact/decimal";
import { tradingDays } from "@/lib/rules/calendar";
import { gridEntries, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import { dailyMaximum } from "@/lib/rules/decide-lines";
import { mwhPerMw } from "@/lib/rules/delivery-hours";
import { toLine, type Line } from "@/lib/rules/line";
import { baselinePricesOn, type RoundTerms } from "@/lib/rules/terms";

export const PACES = ["earliest", "even", "latest"] as const;
export type Pace = (typeof PACES)[number];

export interface PlanRequest {
  round: RoundTerms;
  eligibilityMw: Grid;
  /** Whole percents of eligibility. The target includes what is already taken. */
  takenPercent: Grid;
  targetPercent: Grid;
  /** The first day on which an election can still be made. */
  from: IsoDate;
  pace: Pace;
  coverLeftEur: DecimalText;
}

export interface CellPlan extends Cell {
  eligibilityMw: DecimalText;
  wantedPercent: number;
  dailyMaximumPercent: number;
  daysNeeded: number;
  /** Null if too few days are left. */
  lastStart: IsoDate | null;
  /** What no schedule can get. */
  shortPercent: number;
}

export interface DayPlan {
  date: IsoDate;
  lines: Line[];
  coverEur: DecimalText;
  /** Needed by this day, for it and the days before it. */
  cumulativeCoverEur: DecimalText;
  /** How much of that is above the cover left. */
  topUpEur: DecimalText;
}

export interface Plan {
  cells: CellPlan[];
  days: DayPlan[];
  /** The last day on which the whole plan can start. Null if it cannot be finished, or asks for nothing. */
  lastStart: IsoDate | null;
  coverEur: DecimalText;
  topUpEur: DecimalText;
}

interface DailyLimits {
  least: number;
  most: number;
}

/** The most of `wanted` that some of these days can take, with each day inside the limits. */
function reachable(wanted: number, days: number, { least, most }: DailyLimits): number {
  return Math.min(wanted, Math.min(days, Math.floor(wanted / least)) * most);
}

/** A percentage for each day. All are whole numbers, so nothing here is a float. */
function spread(total: number, days: number, pace: Pace, { least, most }: DailyLimits): number[] {
  const used = pace === "even" ? Math.min(days, Math.floor(total / least)) : Math.ceil(total / most);
  let left = total;
  const percents = Array.from({ length: used }, (_, day) => {
    const daysAfter = used - day - 1;
    const today =
      pace === "even" ? Math.ceil(left / (daysAfter + 1)) : Math.min(most, left - least * daysAfter);
    left -= today;
    return today;
  });
  const idle = Array<number>(days - used).fill(0);
  return pace === "latest" ? [...idle, ...percents] : [...percents, ...idle];
}

function planCell(
  request: PlanRequest,
  dates: IsoDate[],
  cell: Cell,
  wantedPercent: number,
): CellPlan & { percents: number[] } {
  const eligibilityMw = present(valueAt(request.eligibilityMw, cell), "an eligibility");
  const limits = {
    least: Number(request.round.minimumPercent),
    most: dailyMaximum(request.round, eligibilityMw).percent.toNumber(),
  };
  const total = reachable(wantedPercent, dates.length, limits);
  const daysNeeded = Math.ceil(wantedPercent / limits.most);
  return {
    ...cell,
    eligibilityMw,
    wantedPercent,
    dailyMaximumPercent: limits.most,
    daysNeeded,
    lastStart: total === wantedPercent ? (dates.at(-daysNeeded) ?? null) : null,
    shortPercent: wantedPercent - total,
    percents: spread(total, dates.length, request.pace, limits),
  };
}

function plannedLine(
  round: RoundTerms,
  date: IsoDate,
  { product, quarter, eligibilityMw }: CellPlan,
  percent: number,
): Line {
  const cell = { product, quarter };
  const baselinePrice = present(valueAt(baselinePricesOn(round, date), cell), "a baseline price");
  const basis = {
    ...cell,
    baseMw: eligibilityMw,
    mwhPerMw: mwhPerMw(round, cell),
    baselinePrice,
    coverPercent: round.coverPercent,
  };
  return toLine({ basis, askedPercent: String(percent), percent: dec(percent), steps: [] });
}

/** A schedule for the initial window that no daily limit cuts (section 6.1), with the cover it needs (section 8). */
export function planElections(request: PlanRequest): Plan {
  const { round, from } = request;
  const dates = tradingDays(round).flatMap(({ date, window }) =>
    window === "initial" && date >= from ? date : [],
  );
  const cells = gridEntries(request.targetPercent).flatMap(([cell, target]) => {
    const wanted = dec(target)
      .minus(valueAt(request.takenPercent, cell) ?? 0)
      .toNumber();
    return wanted > 0 ? planCell(request, dates, cell, wanted) : [];
  });

  let needed = dec(0);
  const topUpEur = (): DecimalText => Decimal.max(0, needed.minus(request.coverLeftEur)).toFixed(2);
  const days = dates.map((date, day): DayPlan => {
    const lines = cells.flatMap((cell) =>
      cell.percents[day] ? plannedLine(round, date, cell, cell.percents[day]) : [],
    );
    const cover = sum(lines.map((line) => line.cover));
    needed = needed.plus(cover);
    return {
      date,
      lines,
      coverEur: cover.toFixed(2),
      cumulativeCoverEur: needed.toFixed(2),
      topUpEur: topUpEur(),
    };
  });

  const starts = cells.flatMap(({ lastStart }) => lastStart ?? []).sort();
  return {
    cells: cells.map(({ percents, ...cell }) => cell),
    days,
    lastStart: starts.length === cells.length ? (starts[0] ?? null) : null,
    coverEur: needed.toFixed(2),
    topUpEur: topUpEur(),
  };
}
