import { groupBy, present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import {
  dec,
  Decimal,
  fixed,
  isZero,
  roundDown,
  roundNearest,
  sum,
  type DecimalText,
} from "@/lib/exact/decimal";
import { cellKey, gridEntries, makeGrid, valueAt, type Cell, type Grid } from "./cells";
import { hasVolume, lower, toLine, type Line } from "./line";
import type { Amended, Supplier } from "./supplier";
import { cellsOnOffer, type RoundTerms } from "./terms";

export interface PoolCell {
  /** Unsubscribed after the initial window. Every supplemental percentage is of this. */
  mw: DecimalText;
  /** Zero once the cell is sold out. */
  leftPercent: DecimalText;
}
export type Pool = Grid<PoolCell>;

type Entitled = Pick<Supplier, "newEntrant" | "eligibilityMw" | "pooledMw" | "amendments">;

/** The sum of the initial eligibilities, unless the round states a larger total. */
export function offeredMw(terms: RoundTerms, suppliers: Entitled[], cell: Cell): Decimal {
  const incumbents = suppliers.filter((supplier) => !supplier.newEntrant);
  const eligible = sum(
    incumbents.map((supplier) => valueAt(supplier.pooledMw ?? supplier.eligibilityMw, cell) ?? 0),
  );
  return Decimal.max(eligible, valueAt(terms.offeredMw, cell) ?? 0);
}

/** Section 7. `subscribed` is every trade of the initial window as it was decided, or their sums. */
export function openingPool(
  terms: RoundTerms,
  suppliers: Entitled[],
  subscribed: (Cell & { mw: DecimalText })[],
): Pool {
  const amended = suppliers.flatMap(({ amendments = [] }) =>
    amendments.filter(({ afterPool }) => !afterPool),
  );
  const byCell = groupBy([...subscribed, ...amended], cellKey);
  return makeGrid(cellsOnOffer(terms), (cell) => {
    const left = offeredMw(terms, suppliers, cell).minus(
      sum((byCell.get(cellKey(cell)) ?? []).map(({ mw }) => mw)),
    );
    const mw = fixed(Decimal.max(0, left), 1);
    return { mw, leftPercent: isZero(mw) ? "0" : "100" };
  });
}

/** A pool as a day left it. The opening pool has an empty date. */
export interface DatedPool {
  date: IsoDate;
  pool: Pool;
}

function takesFromPool({ window, percent }: Amended): boolean {
  return window === "supplemental" && dec(percent).gt(0);
}

/** The pool as a later day begins: less what amendments have taken since. What they free is never put back. */
export function poolBefore(date: IsoDate, last: DatedPool, amendments: Amended[]): Pool {
  const taken = amendments.filter(
    (change) => takesFromPool(change) && last.date <= change.finalThrough && change.finalThrough < date,
  );
  if (taken.length === 0) return last.pool;
  const cells = gridEntries(last.pool).map(([cell, state]) => ({ ...cell, ...state }));
  return makeGrid(cells, ({ mw, leftPercent, ...cell }) => {
    const gone = sum(
      taken.filter((change) => cellKey(change) === cellKey(cell)).map(({ percent }) => percent),
    );
    return { mw, leftPercent: Decimal.max(0, dec(leftPercent).minus(gone)).toFixed() };
  });
}

/** An increase for which the days before it no longer leave room. `poolsAfter` is in date order. */
export function oversoldIncrease(poolsAfter: Map<IsoDate, Pool>, amendments: Amended[]): Amended | undefined {
  const increases = amendments.filter(takesFromPool);
  const poolOf = ({ finalThrough }: Amended): Pool | undefined =>
    [...poolsAfter].findLast(([date]) => date <= finalThrough)?.[1];
  return increases.find((increase) => {
    const pool = poolOf(increase);
    const sharing = increases.filter(
      (other) => cellKey(other) === cellKey(increase) && poolOf(other) === pool,
    );
    return sum(sharing.map(({ percent }) => percent)).gt(valueAt(pool ?? {}, increase)?.leftPercent ?? 100);
  });
}

export function poolMw(pool: Pool): Grid {
  return makeGrid(
    gridEntries(pool).map(([cell, { mw }]) => ({ ...cell, mw })),
    ({ mw }) => mw,
  );
}

export interface ShareOut {
  /** Gives one of the day's lines its final share. */
  share: (line: Line) => Line;
  poolAfter: Pool;
}

/** Section 7.2. `lines` are all the valid lines of one supplemental day; their order does not matter. */
export function shareOut(terms: RoundTerms, pool: Pool, lines: Line[]): ShareOut {
  const asked = new Map(
    [...groupBy(lines, cellKey)].map(([key, claims]) => [key, sum(claims.map((line) => line.percent))]),
  );
  const round = terms.proRataRounding === "down" ? roundDown : roundNearest;

  function share(line: Line): Line {
    if (!hasVolume(line)) return line;
    const { leftPercent } = present(valueAt(pool, line), "a pool for the cell");
    const askedInAll = present(asked.get(cellKey(line)), "the line among the day's");
    if (askedInAll.lte(leftPercent)) return line;
    const claim = {
      basis: line,
      askedPercent: line.askedPercent,
      percent: dec(line.percent),
      steps: line.steps,
    };
    const scaled = round(claim.percent.times(leftPercent).div(askedInAll), 2);
    return toLine(
      lower(claim, scaled, "7.2", { rule: "pro-rata", askedInAllPercent: askedInAll.toFixed(), leftPercent }),
    );
  }

  const cells = gridEntries(pool).map(([cell, state]) => ({ ...cell, ...state }));
  const poolAfter = makeGrid(cells, (cell) => ({
    mw: cell.mw,
    leftPercent: Decimal.max(0, dec(cell.leftPercent).minus(asked.get(cellKey(cell)) ?? 0)).toFixed(),
  }));
  return { share, poolAfter };
}
