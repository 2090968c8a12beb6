import { dec, Decimal, HUNDRED, isZero, sum, ZERO, type DecimalText } from "@/lib/exact/decimal";
import { gridEntries, makeGrid, valueAt, type Cell, type Grid } from "./cells";
import { lower, toLine, type Claim, type Finding, type Line } from "./line";
import type { CellPosition, Position } from "./position";
import type { Limits } from "./terms";

interface Ceiling {
  percent: Decimal;
  finding: Finding;
}

/** Section 6.1: the greater of a percentage and a quantity. The base must be above zero. */
export function dailyMaximum(limits: Limits, baseMw: DecimalText): Ceiling {
  const { dailyMaximumPercent: maximumPercent, dailyMaximumMw: maximumMw } = limits;
  // Half up is the whole part of x + 1/2, which spares a long division.
  const base = dec(baseMw);
  const mwAsPercent = dec(maximumMw).times(200).plus(base).divToInt(base.times(2));
  return {
    percent: Decimal.min(HUNDRED, Decimal.max(maximumPercent, mwAsPercent)),
    finding: { rule: "daily-maximum", maximumPercent, maximumMw, maximumMwAsPercent: mwAsPercent.toFixed() },
  };
}

function eligibilityLeft({ window }: Position, cell: CellPosition): Ceiling | null {
  const { takenPercent, entitlementLeftMw } = cell;
  if (window === "initial") {
    return { percent: HUNDRED.minus(takenPercent), finding: { rule: "eligibility", takenPercent } };
  }
  if (entitlementLeftMw === null) return null;
  return {
    percent: HUNDRED.times(entitlementLeftMw).divToInt(cell.basis.baseMw),
    finding: { rule: "eligibility", entitlementLeftMw },
  };
}

function limitsClause({ window }: Position): string {
  return window === "initial" ? "6.1" : "7.1";
}

function applyLimits(position: Position, cell: CellPosition, askedPercent: DecimalText): Claim {
  const { limits, window } = position;
  const clause = limitsClause(position);
  let claim: Claim = { basis: cell.basis, askedPercent, percent: dec(askedPercent), steps: [] };

  if (cell.closed) return lower(claim, ZERO, window === "initial" ? "4" : "7", cell.closed);
  if (claim.percent.lt(limits.minimumPercent)) {
    return lower(claim, ZERO, clause, { rule: "below-minimum", minimumPercent: limits.minimumPercent });
  }
  claim = lower(claim, claim.percent.floor(), clause, { rule: "whole-percent" });
  const maximum = dailyMaximum(limits, cell.basis.baseMw);
  claim = lower(claim, maximum.percent, clause, maximum.finding);
  const left = eligibilityLeft(position, cell);
  return left ? lower(claim, left.percent, window === "initial" ? "6.1" : "7", left.finding) : claim;
}

/** Section 8. Rounding of MW can leave the need above what remains, so the step may run again. */
function applyCredit(position: Position, claims: Claim[]): Line[] {
  const lines = claims.map((claim) => finish(position, claim));
  const required = sum(lines.map(({ cover }) => cover));
  const { coverRemainingEur: remainingEur } = position;
  if (required.lte(remainingEur)) return lines;
  const finding: Finding = { rule: "credit", requiredEur: required.toFixed(2), remainingEur };
  const scaled = claims.map((claim) =>
    lower(claim, claim.percent.times(remainingEur).divToInt(required), "8", finding),
  );
  return applyCredit(position, scaled);
}

/** A percentage too small to make 0.001 MW needs a cause, unless a scale-back already gave it one. */
function finish(position: Position, claim: Claim): Line {
  const line = toLine(claim);
  if (line.mw !== "0.000" || line.adjustments.some((rule) => rule === "credit" || rule === "eligibility"))
    return line;
  const { minimumPercent } = position.limits;
  return toLine(
    lower(claim, ZERO, limitsClause(position), {
      rule: "below-minimum",
      minimumPercent,
      roundsToNothing: true,
    }),
  );
}

/** Only a keyed form gets here: any other sender is told at once, and can mend it. */
function notOnOffer({ limits: { coverPercent } }: Position, cell: Cell): CellPosition {
  return {
    basis: { ...cell, baseMw: "0", mwhPerMw: "0", baselinePrice: "0", coverPercent },
    closed: { rule: "not-eligible" },
    takenPercent: "0",
    entitlementLeftMw: null,
  };
}

/** Every rule but pro-rating. The browser's preview and the server's decision are both this function. */
export function decideLines(position: Position, percent: Grid): Line[] {
  const claims = gridEntries(percent)
    .filter(([, asked]) => !isZero(asked))
    .map(([cell, asked]) =>
      applyLimits(position, valueAt(position.cells, cell) ?? notOnOffer(position, cell), asked),
    );
  return applyCredit(position, claims);
}

/** The most that each cell's limits allow today, before credit. Cells that allow nothing are left out. */
export function limitPercents(position: Position): Grid {
  return electable(position, claimEverything(position).map(toLine));
}

/** The largest election that no rule would cut: each cell's limit, scaled to the cover that remains. */
export function maximumElection(position: Position): Grid {
  return electable(position, applyCredit(position, claimEverything(position)));
}

/** Of a pool, the least election that takes all that is left. */
function claimEverything(position: Position): Claim[] {
  return gridEntries(position.cells).map(([, cell]) => {
    const all = Decimal.max(dec(cell.poolLeftPercent ?? 100).ceil(), position.limits.minimumPercent);
    return applyLimits(position, cell, all.toFixed());
  });
}

function electable({ limits }: Position, lines: Line[]): Grid {
  const allowed = lines.filter((line) => dec(line.percent).gte(limits.minimumPercent));
  return makeGrid(allowed, (line) => dec(line.percent).toFixed());
}
