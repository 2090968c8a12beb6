import type { IsoDate } from "@/lib/exact/dates";
import { sum, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { irishDate, type IsoInstant } from "@/lib/exact/irish-time";
import type { Cell, Grid } from "./cells";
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
  /** The id of the entry whose mistyped amount this one replaces. That entry is reversed at the same time. */
  corrects?: string | null;
  /** The days that were confirmed by then. Their elections keep the mistyped amount. */
  confirmedDays?: IsoDate[];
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
  /** Set if it corrected an eligibility. The elections of all other days were then decided again, after it. */
  confirmedDays?: IsoDate[];
}

export interface Supplier {
  id: string;
  newEntrant: boolean;
  /** For a new entrant, its entitlement in the supplemental window. */
  eligibilityMw: Grid;
  /** What the pool was fixed from, if an amendment has corrected the eligibility since. */
  pooledMw?: Grid;
  cover: CoverEntry[];
  amendments?: Amended[];
}

function reversedIds(cover: CoverEntry[]): string[] {
  return cover.flatMap(({ id, isReversal }) => (isReversal && id ? id : []));
}

/** The ids of its reversed cover and its amendments. They bear on an election only if it was recorded after them. */
export function onRecord({ cover, amendments = [] }: Supplier): string[] {
  return [...new Set([...reversedIds(cover), ...amendments.map(({ amendmentId }) => amendmentId)])].sort();
}

/** Whether an election of a date was decided after an amendment, given what was on record when it was recorded. */
export function comesAfter(
  { amendmentId, confirmedDays }: Amended,
  date: IsoDate,
  follows: string[],
): boolean {
  return follows.includes(amendmentId) || confirmedDays?.includes(date) === false;
}

/** Section 8. Entries among `follows` were reversed, and count for nothing whatever the moment. */
export function coverLodgedEur(cover: CoverEntry[], at: Date, follows = reversedIds(cover)): Decimal {
  const date = irishDate(at);
  const corrected = cover.flatMap(({ corrects, confirmedDays }) =>
    corrects && (follows.includes(corrects) || !confirmedDays?.includes(date)) ? corrects : [],
  );
  const gone = [...follows, ...corrected];
  const counts = ({ id, at: from, expiresOn, corrects }: CoverEntry): boolean =>
    new Date(from) <= at &&
    !(id && gone.includes(id)) &&
    !(corrects && !corrected.includes(corrects)) &&
    !(expiresOn && expiresOn < date);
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
