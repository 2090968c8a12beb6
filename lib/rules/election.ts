import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { isZero } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import type { Problem } from "@/lib/exact/input-error";
import { irishDate, type IsoInstant } from "@/lib/exact/irish-time";
import { isWindowOpen, windowOn } from "./calendar";
import { cellKey, cellName, gridEntries, hasCell, type Cell, type Grid } from "./cells";
import { decideLines } from "./decide-lines";
import type { Line } from "./line";
import type { Pool } from "./pool";
import { positionOf } from "./position";
import type { Holding, Supplier } from "./supplier";
import type { RoundTerms } from "./terms";

/** What the desk's records said against an election when it came. */
export const BARS = ["papers", "not-authorised", "unclear", "suspended"] as const;
export type Bar = (typeof BARS)[number];

export type Refusal =
  "window-closed" | "unclear" | "not-eligible" | "empty" | "already-elected" | "withdrawn";

export interface Election {
  id: string;
  supplier: string;
  receivedAt: IsoInstant;
  percent: Grid;
  bar?: Bar | null;
  /** The matrix in force when it was recorded, if that is not the supplier's present one. */
  eligibilityMw?: Grid;
  /** The reversals and amendments that were on record by then, as `onRecord` gives them. Left out, all are. */
  follows?: string[];
  /** A keyed form that the desk has taken back. */
  withdrawn?: boolean;
}

export interface Decision {
  id: string;
  supplier: string;
  refusal: Refusal | null;
  lines: Line[];
}

/** Where things stood as a trading day began. */
export interface DayStart {
  holdings: ReadonlyMap<string, Holding[]>;
  /** Null in the initial window. */
  pool: Pool | null;
}

/** Electing a cell that is not on offer is bad input, not a rejection, except on a keyed form. */
export function cellsNotOnOffer(onOffer: Cell[], grid: Grid, field: string): Problem[] {
  return gridEntries(grid)
    .filter(([cell, value]) => !isZero(value) && !hasCell(onOffer, cell))
    .map(([cell]) => ({ field: `${field}.${cellKey(cell)}`, message: `${cellName(cell)} is not on offer` }));
}

/** An election may name its trading date, as the paper form does. On another day it is bad input. */
export function wrongDate(
  date: IsoDate | undefined,
  receivedAt: Date | IsoInstant,
  field: string,
): Problem[] {
  const today = irishDate(receivedAt);
  if (date === undefined || date === today) return [];
  return [
    { field, message: `this election is for ${formatDay(date)}, and it was received on ${formatDay(today)}` },
  ];
}

function refusalOf(
  terms: RoundTerms,
  supplier: Supplier,
  election: Election,
  hasElected: boolean,
): Refusal | null {
  const { receivedAt, bar, percent } = election;
  if (election.withdrawn) return "withdrawn";
  if (!isWindowOpen(terms, new Date(receivedAt))) return "window-closed";
  if (bar === "unclear") return "unclear";
  if (bar || (supplier.newEntrant && windowOn(terms, irishDate(receivedAt)) === "initial"))
    return "not-eligible";
  if (gridEntries(percent).every(([, value]) => isZero(value))) return "empty";
  return hasElected ? "already-elected" : null;
}

/**
 * Section 6.2: of one day's elections, each supplier's first valid one stands, and on a tie the one listed
 * first. Decisions come in order of receipt, before any pro-rating.
 */
export function decideDay(
  terms: RoundTerms,
  suppliers: Supplier[],
  start: DayStart,
  elections: Election[],
): Decision[] {
  const byId = new Map(suppliers.map((supplier) => [supplier.id, supplier]));
  const elected = new Set<string>();
  const byReceipt = elections.toSorted((a, b) => Date.parse(a.receivedAt) - Date.parse(b.receivedAt));
  return byReceipt.map((election) => {
    const supplier = present(byId.get(election.supplier), `supplier ${election.supplier}`);
    const refusal = refusalOf(terms, supplier, election, elected.has(supplier.id));
    if (refusal) return { id: election.id, supplier: supplier.id, refusal, lines: [] };

    elected.add(supplier.id);
    const at = new Date(election.receivedAt);
    const position = positionOf(
      terms,
      { ...supplier, eligibilityMw: election.eligibilityMw ?? supplier.eligibilityMw },
      start.holdings.get(supplier.id) ?? [],
      { date: irishDate(at), at, pool: start.pool, follows: election.follows },
    );
    return {
      id: election.id,
      supplier: supplier.id,
      refusal,
      lines: decideLines(position, election.percent),
    };
  });
}
