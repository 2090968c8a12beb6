import type { IsoDate } from "@/lib/exact/dates";
import { dec, sum, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { irishDate, type IsoInstant } from "@/lib/exact/irish-time";
import { gridCells, makeGrid, valueAt, type Cell, type Grid } from "./cells";
import type { WindowName } from "./terms";

export interface CoverEntry {
  /** A reversal has the id of the entry that it reverses. */
  id?: string;
  isReversal?: boolean;
  /** When it starts to count. */
  at: IsoInstant;
  /** In euro. Negative for a reversal. */
  amount: DecimalText;
  /** The last day on which it counts. */
  expiresOn?: IsoDate | null;
}

/** Volume that a supplier holds in a cell: one trade, or the sum of several in one window. */
export interface Holding extends Cell {
  window: WindowName;
  percent: DecimalText;
  mw: DecimalText;
  cover: DecimalText;
}

/** What an amendment added to one trade. The figures are negative where it lowered it. */
export interface Amended extends Holding {
  amendmentId: string;
  /** The trade's day. */
  date: IsoDate;
  /** When it took effect. */
  at: IsoInstant;
  /** The pool was fixed by then. */
  afterPool: boolean;
  /** The last day that was final by then. */
  finalThrough: IsoDate;
}

export interface Supplier {
  id: string;
  newEntrant: boolean;
  /** For a new entrant, its entitlement in the supplemental window. */
  eligibilityMw: Grid;
  cover: CoverEntry[];
  amendments?: Amended[];
}

/** The ids of its reversed cover and its amendments. They bear on an election only if it was recorded after them. */
export function onRecord({ cover, amendments = [] }: Supplier): string[] {
  const reversed = cover.flatMap(({ id, isReversal }) => (isReversal && id ? id : []));
  return [...new Set([...reversed, ...amendments.map(({ amendmentId }) => amendmentId)])].sort();
}

/** Section 8. Entries among `follows` were reversed, and count for nothing whatever the moment. */
export function coverLodgedEur(cover: CoverEntry[], at: Date, follows: string[] = []): Decimal {
  const counts = ({ id, at: from, expiresOn }: CoverEntry): boolean =>
    new Date(from) <= at && !(id && follows.includes(id)) && !(expiresOn && expiresOn < irishDate(at));
  return sum(cover.filter(counts).map(({ amount }) => amount));
}

/** A published pool and who qualified for it stand, so a later amendment of an initial trade frees only cover. */
export function withAmendments(holdings: Holding[], amendments: Amended[]): Holding[] {
  if (amendments.length === 0) return holdings;
  const counted = amendments.map((change) =>
    change.afterPool && change.window === "initial" ? { ...change, percent: "0", mw: "0" } : change,
  );
  return [...holdings, ...counted];
}

export interface MatrixVersion {
  mw: Grid;
  /** It mends a slip in the version before, and so reaches back. */
  isCorrection: boolean;
}

/** Each version of a matrix as it would have been without the slips that later ones correct. */
export function correctedMatrices(versions: MatrixVersion[]): Grid[] {
  let matrices: Grid[] = [];
  for (const { mw, isCorrection } of versions) {
    const mistaken = matrices.at(-1) ?? {};
    const mend = (matrix: Grid): Grid =>
      makeGrid([...gridCells(matrix), ...gridCells(mw)], (cell) =>
        valueAt(dec(valueAt(matrix, cell) ?? 0).eq(valueAt(mistaken, cell) ?? 0) ? mw : matrix, cell),
      );
    matrices = [...(isCorrection ? matrices.map(mend) : matrices), mw];
  }
  return matrices;
}
