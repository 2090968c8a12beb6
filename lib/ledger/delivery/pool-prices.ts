import { present } from "@/lib/exact/collections";
import { addDays, type IsoDate } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import { InputError, throwIfAny } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { lock, toJson, type Db } from "@/lib/platform/db";
import type { RoundTerms } from "@/lib/rules/terms";
import { deliveryMonths, monthDates, monthOf, type DaySpan, type Month } from "@/lib/settlement/months";
import { describeSpan, overlaps, toSpan, type PricedSpan, type PricePeriod } from "@/lib/settlement/periods";
import {
  byIrishDay,
  firstUnpricedDay,
  isComplete,
  mergeDay,
  type MergedDay,
  type PoolDay,
} from "@/lib/settlement/pool-days";
import type { PoolDayVersion } from "@/lib/settlement/statements";
import { DESK_CHAIN, poolDayHash } from "@/lib/verify/chain";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { fromJson } from "../json/from-json";
import { flagMonths } from "./flag-months";

const MAX_PROBLEMS = 20;
const DAYS_A_STATEMENT = 200;

/** Held by whoever changes pool prices or settles from them. Take it after the quotes' lock, and before any chain's. */
export function lockPoolPrices(tx: Db): Promise<void> {
  return lock(tx, "pool-prices");
}

export function toPoolDayVersion(row: { date: IsoDate; version: number; periods: unknown }): PoolDayVersion {
  return { date: row.date, version: row.version, periods: fromJson.periods(row.periods) };
}

/** The prices in force, in order. */
export async function loadPoolDays(tx: Db, { first, last }: DaySpan): Promise<PoolDayVersion[]> {
  const rows = await tx.poolPriceDay.findMany({
    where: { date: { gte: first, lte: last }, supersededAt: null },
    select: { date: true, version: true, periods: true },
    orderBy: { date: "asc" },
  });
  return rows.map(toPoolDayVersion);
}

export function spanOfMonths(months: Month[]): DaySpan {
  return { first: `${months[0]}-01`, last: monthDates(months.at(-1) ?? "9999-12").last };
}

export async function loadCompleteDays(tx: Db, { first, last }: DaySpan): Promise<Set<IsoDate>> {
  const rows = await tx.poolPriceDay.findMany({
    where: { date: { gte: first, lte: last }, supersededAt: null, complete: true },
    select: { date: true },
  });
  return new Set(rows.map(({ date }) => date));
}

export async function loadFirstUnpricedDay(tx: Db, terms: RoundTerms): Promise<IsoDate> {
  const months = deliveryMonths(terms);
  return firstUnpricedDay(months, await loadCompleteDays(tx, spanOfMonths(months)));
}

/** A period that is given twice counts once. Two prices for one moment are refused. */
function distinctSpans(periods: PricePeriod[]): PricedSpan[] {
  const spans: PricedSpan[] = [];
  const clashes: string[] = [];
  for (const span of periods.map(toSpan).sort((a, b) => a.from - b.from || a.to - b.to)) {
    const last = spans.at(-1);
    if (!last || !overlaps(last, span)) spans.push(span);
    else if (last.from !== span.from || last.to !== span.to)
      clashes.push(`${describeSpan(span)} is given in two lengths of period`);
    else if (!dec(last.price).eq(span.price))
      clashes.push(`${describeSpan(span)} has two prices: ${last.price} and ${span.price}`);
  }
  throwIfAny(clashes.slice(0, MAX_PROBLEMS).map((message) => ({ field: "", message })));
  return spans;
}

export interface PoolDayChange {
  held: PoolDayVersion | undefined;
  /** As the day would then stand. */
  day: MergedDay;
}

/** Each day that these periods touch, beside what is held. */
export async function comparePoolPrices(
  tx: Db,
  context: Context,
  periods: PricePeriod[],
): Promise<PoolDayChange[]> {
  const given = byIrishDay(distinctSpans(periods));
  const [first, last] = [given[0]?.date, given.at(-1)?.date];
  if (!first || !last) return [];
  // Day-ahead prices come out the day before. The sample's clock is years behind any publisher's file.
  if (
    last > addDays(irishDate(context.clock.now()), 1) &&
    (await tx.installation.count({ where: { mode: "live" } }))
  ) {
    throw InputError.at(
      "",
      `There are prices for ${formatDay(last)}, which no day-ahead auction has reached yet.`,
    );
  }
  const held = new Map((await loadPoolDays(tx, { first, last })).map((day) => [day.date, day]));
  return given.map((day) => ({ held: held.get(day.date), day: mergeDay(held.get(day.date), day) }));
}

export function isChange({ day }: PoolDayChange): boolean {
  return day.added + day.corrected > 0;
}

/**
 * Adds a version of each day. The caller holds the pool prices' lock. The log has each day's hash and not its
 * prices, so that a round file need carry only the days of its own delivery.
 */
export async function storePoolDays(
  tx: Db,
  context: Context,
  changes: { held: PoolDayVersion | undefined; day: PoolDay }[],
  {
    source,
    action = "pool-prices.saved",
  }: { source: string; action?: "pool-prices.saved" | "pool-prices.withdrawn" },
): Promise<void> {
  if (changes.length === 0) return;
  const recordedAt = context.clock.now();
  const days = changes.map(({ held, day: { date, periods } }) => ({
    date,
    periods,
    version: (held?.version ?? 0) + 1,
  }));
  await tx.poolPriceDay.updateMany({
    where: { date: { in: changes.flatMap(({ held }) => held?.date ?? []) }, supersededAt: null },
    data: { supersededAt: recordedAt },
  });
  for (let done = 0; done < days.length; done += DAYS_A_STATEMENT) {
    await tx.poolPriceDay.createMany({
      data: days.slice(done, done + DAYS_A_STATEMENT).map((day) => ({
        ...day,
        periods: toJson(day.periods),
        complete: isComplete(day),
        source,
        recordedBy: context.actor.name,
        recordedAt,
      })),
    });
  }
  await flagMonths(
    tx,
    days.map(({ date }) => monthOf(date)),
  );
  await appendAudit(tx, context, DESK_CHAIN, action, {
    source,
    first: present(days[0], "a day").date,
    last: present(days.at(-1), "a day").date,
    days: Object.fromEntries(days.map((day) => [day.date, poolDayHash(day)])),
  });
}
