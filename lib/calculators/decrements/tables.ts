import type { DecimalText } from "@/lib/exact/decimal";

export const REGIMES = [1, 2, 3] as const;
export type Regime = (typeof REGIMES)[number];

export interface DecrementStep {
  /** The step holds oversupply ratios up to and including this. The last step has no limit. */
  ratioUpTo: DecimalText | null;
  /** A fraction of the going price: 0.005 is half a percent. */
  decrement: DecimalText;
}

export interface DecrementTable {
  regime: Regime;
  /** The table serves tranche targets from this up to the next table of its regime. */
  minTrancheTarget: number;
  steps: DecrementStep[];
}

export interface RegimeTerms {
  /** The first round whose bids can change the regime. */
  firstChangeRound: number;
  /** Regime 2 needs the reported upper bound to be this many tranches below round 1's. */
  regime2DropTranches: number;
  /** A reported upper bound at or below this starts Regime 3. */
  regime3BoundTranches: number;
  /** The oversupply ratio takes a smaller reported upper bound as this. */
  boundFloorTranches: number;
}

export const TERMS_2019: RegimeTerms = {
  firstChangeRound: 4,
  regime2DropTranches: 10,
  regime3BoundTranches: 30,
  boundFloorTranches: 30,
};

function table(
  regime: Regime,
  minTrancheTarget: number,
  limits: string[],
  decrements: string[],
): DecrementTable {
  const steps = decrements.map((decrement, index) => ({ ratioUpTo: limits[index] ?? null, decrement }));
  return { regime, minTrancheTarget, steps };
}

/** Decrement formulas for the BGS-RSCP Auction, 23 January 2019, section IX.G.2. */
export const TABLES_2019: DecrementTable[] = [
  table(1, 25, ["0.15", "0.29", "0.41", "0.53"], ["0.005", "0.015", "0.03", "0.0425", "0.05"]),
  table(1, 10, ["0.12", "0.24", "0.36", "0.47"], ["0.005", "0.015", "0.03", "0.0425", "0.05"]),
  table(1, 5, ["0.15", "0.27", "0.40"], ["0.015", "0.03", "0.0425", "0.05"]),
  table(1, 1, ["0.10"], ["0.03", "0.05"]),
  table(2, 25, ["0.15", "0.29", "0.41", "0.53"], ["0.00375", "0.01125", "0.0225", "0.031875", "0.0375"]),
  table(2, 10, ["0.12", "0.24", "0.36", "0.47"], ["0.00375", "0.01125", "0.0225", "0.031875", "0.0375"]),
  // 0.41 where Regime 1 has 0.40, as published.
  table(2, 5, ["0.15", "0.27", "0.41"], ["0.01125", "0.0225", "0.031875", "0.0375"]),
  table(2, 1, ["0.10"], ["0.0225", "0.0375"]),
  table(3, 25, ["0.15", "0.31", "0.47", "0.62"], ["0.0025", "0.0075", "0.015", "0.02125", "0.025"]),
  table(3, 10, ["0.12", "0.22", "0.36", "0.48"], ["0.0025", "0.0075", "0.015", "0.02125", "0.025"]),
  table(3, 5, ["0.11", "0.21", "0.31"], ["0.0075", "0.015", "0.02125", "0.025"]),
  table(3, 1, ["0.10"], ["0.015", "0.025"]),
];

export function tableFor(tables: DecrementTable[], regime: Regime, trancheTarget: number): DecrementTable {
  const [found] = tables
    .filter((each) => each.regime === regime && each.minTrancheTarget <= trancheTarget)
    .sort((a, b) => b.minTrancheTarget - a.minTrancheTarget);
  if (!found) throw new Error(`Regime ${regime} has no table for a tranche target of ${trancheTarget}`);
  return found;
}

/** 10 to 24 tranches */
export function describeTargets(
  tables: DecrementTable[],
  { regime, minTrancheTarget }: DecrementTable,
): string {
  const above = tables.filter((each) => each.regime === regime && each.minTrancheTarget > minTrancheTarget);
  if (above.length === 0) return `${minTrancheTarget} tranches or more`;
  const most = Math.min(...above.map((each) => each.minTrancheTarget)) - 1;
  return minTrancheTarget === 1 ? `${most} tranches or fewer` : `${minTrancheTarget} to ${most} tranches`;
}

/** above 0.15, up to 0.29 */
export function describeStep({ steps }: DecrementTable, index: number): string {
  const above = `above ${steps[index - 1]?.ratioUpTo ?? 0}`;
  const limit = steps[index]?.ratioUpTo;
  return limit ? `${above}, up to ${limit}` : above;
}
