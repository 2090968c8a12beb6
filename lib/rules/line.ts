import {
  dec,
  fixed,
  isZero,
  percentOf,
  roundNearest,
  type Decimal,
  type DecimalText,
  type DecimalValue,
} from "@/lib/exact/decimal";
import type { Cell } from "./cells";

/** What a step found, by the rule that it applied. */
export type Finding =
  | { rule: "not-eligible"; takenPercent?: DecimalText }
  | { rule: "sold-out" }
  | { rule: "below-minimum"; minimumPercent: DecimalText; roundsToNothing?: true }
  | { rule: "whole-percent" }
  | {
      rule: "daily-maximum";
      maximumPercent: DecimalText;
      maximumMw: DecimalText;
      maximumMwAsPercent: DecimalText;
    }
  | { rule: "eligibility"; takenPercent: DecimalText }
  | { rule: "eligibility"; entitlementLeftMw: DecimalText }
  | { rule: "credit"; requiredEur: DecimalText; remainingEur: DecimalText }
  | { rule: "pro-rata"; askedInAllPercent: DecimalText; leftPercent: DecimalText };

export type Adjustment = Finding["rule"];

/** One lowering of a line's percentage. Screens, notices and letters all explain it from this record. */
export type Step = Finding & { clause: string; before: DecimalText; after: DecimalText };

/** What turns a percentage into MW, MWh and cover. */
export interface LineBasis extends Cell {
  /** The supplier's eligibility, or in the supplemental window the cell's pool. */
  baseMw: DecimalText;
  mwhPerMw: DecimalText;
  baselinePrice: DecimalText;
  coverPercent: DecimalText;
}

/** The decision on one cell of an election. At 0% it is a rejection. */
export interface Line extends LineBasis {
  askedPercent: DecimalText;
  percent: DecimalText;
  mw: DecimalText;
  mwh: DecimalText;
  /** In euro. */
  cover: DecimalText;
  adjustments: Adjustment[];
  steps: Step[];
}

/** Section 8. */
export function coverNeededEur(
  mwh: DecimalValue,
  baselinePrice: DecimalValue,
  coverPercent: DecimalValue,
): Decimal {
  return roundNearest(percentOf(coverPercent, dec(mwh).times(baselinePrice)), 2);
}

/** A line part of the way through the rules. */
export interface Claim {
  basis: LineBasis;
  askedPercent: DecimalText;
  percent: Decimal;
  steps: Step[];
}

/** Holds a claim to a ceiling, and records the step if that lowers it. */
export function lower(claim: Claim, ceiling: Decimal, clause: string, finding: Finding): Claim {
  if (claim.percent.lte(ceiling)) return claim;
  const step: Step = { ...finding, clause, before: claim.percent.toFixed(), after: ceiling.toFixed() };
  return { ...claim, percent: ceiling, steps: [...claim.steps, step] };
}

/** Section 6.2. */
export function toLine({ basis, askedPercent, percent, steps }: Claim): Line {
  const { product, quarter, baseMw, mwhPerMw, baselinePrice, coverPercent } = basis;
  const mw = roundNearest(percentOf(percent, baseMw), 3);
  const mwh = mw.times(mwhPerMw);
  return {
    product,
    quarter,
    baseMw,
    mwhPerMw,
    baselinePrice,
    coverPercent,
    askedPercent,
    percent: mw.isZero() ? "0.00" : fixed(percent, 2),
    mw: mw.toFixed(3),
    mwh: mwh.toFixed(),
    cover: coverNeededEur(mwh, baselinePrice, coverPercent).toFixed(2),
    adjustments: [...new Set(steps.map((step) => step.rule))],
    steps,
  };
}

export function hasVolume(line: Pick<Line, "mw">): boolean {
  return !isZero(line.mw);
}
