import { z } from "zod";
import { groupBy } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, isZero } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { isoDate, nonNegativeDecimal } from "@/lib/exact/schemas";
import { insertRows } from "@/lib/platform/bulk";
import { lock, type Db } from "@/lib/platform/db";
import { isQuarter } from "@/lib/rules/cells";
import {
  instrumentKey,
  instrumentName,
  isSameQuote,
  QUOTE_SIDES,
  SERIES,
  type Quote,
} from "@/lib/rules/quotes";
import { blankable } from "@/lib/rules/schemas";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { dayKey } from "../rounds/load-day";
import { toLoadedRound } from "../rounds/load-round";
import { loadQuotes, type StoredQuote } from "./load-quotes";
import { currentPricing, priceDay } from "./price-day";

const price = blankable(
  nonNegativeDecimal
    .refine((value) => dec(value).lt(1_000_000), "must be under 1,000,000")
    .refine((value) => dec(value).decimalPlaces() <= 12, "must have at most 12 decimal places"),
);

/** A quote with no value withdraws the one in force. */
export const quoteSchema = z
  .object({
    date: isoDate,
    series: z.enum(SERIES),
    contract: z.string().default(""),
    settle: price,
    bid: price,
    ask: price,
  })
  .superRefine((quote, context) => {
    const { series, contract } = quote;
    const fault = (field: string, message: string): void =>
      context.addIssue({ code: "custom", path: [field], message });
    if ((series === "gas" || series === "coal") && !isQuarter(contract))
      fault("contract", "must be a quarter, such as 2011-Q4");
    if (series === "carbon" && !/^\d{4}-(0[1-9]|1[0-2])$/.test(contract))
      fault("contract", "must be a month, such as 2011-12");
    if ((series === "gbp" || series === "usd") && contract !== "")
      fault("contract", "must be empty for an exchange rate");
    for (const side of QUOTE_SIDES) {
      const value = quote[side];
      if (value === undefined) continue;
      if ((series === "coal") === (side === "settle"))
        fault(
          side,
          series === "coal" ? "coal has a bid and an ask instead" : "only coal has a bid and an ask",
        );
      else if (series !== "carbon" && isZero(value))
        fault(side, "must be above zero, or blank if there is no quote");
    }
  });

export interface QuoteChange {
  before?: StoredQuote;
  after: Quote;
}

function keyOf(quote: Quote): string {
  return `${quote.date} ${instrumentKey(quote)}`;
}

/** Held by whoever changes quotes or confirms prices from them. Take it before any chain's lock. */
export function lockQuotes(tx: Db): Promise<void> {
  return lock(tx, "quotes");
}

/** The quotes that differ from those in force, and what is wrong with any of them. */
export async function checkQuotes(
  tx: Db,
  quotes: Quote[],
  now: Date,
): Promise<{ changes: QuoteChange[]; problems: Problem[] }> {
  const stored = new Map(
    (await loadQuotes(tx, [...new Set(quotes.map(({ date }) => date))])).map((quote) => [
      keyOf(quote),
      quote,
    ]),
  );
  const given = new Map(quotes.map((quote) => [keyOf(quote), quote]));
  const today = irishDate(now);
  const problems = quotes.flatMap((quote, index) => {
    const field = `quotes.${index}`;
    if (quote.date > today)
      return {
        field,
        message: `${instrumentName(quote)} is dated ${formatDay(quote.date)}, which is in the future`,
      };
    return isSameQuote(quote, given.get(keyOf(quote)))
      ? []
      : { field, message: `${instrumentName(quote)} has two prices for ${formatDay(quote.date)}` };
  });
  const changes = [...given]
    .map(([key, after]) => ({ before: stored.get(key), after }))
    .filter(({ before, after }) => !isSameQuote(before, after));
  return { changes, problems };
}

/** Confirmed days whose prices no longer follow from the quotes. Carbon's fallback can reach later days. */
async function markStaleDays(tx: Db, changed: Quote[]): Promise<{ roundId: string; date: IsoDate }[]> {
  const [firstCarbon] = changed
    .filter(({ series }) => series === "carbon")
    .map(({ date }) => date)
    .sort();
  const dates = [...new Set(changed.map(({ date }) => date))];
  const days = await tx.tradingDay.findMany({
    where: {
      status: "confirmed",
      OR: [{ date: { in: dates } }, ...(firstCarbon ? [{ date: { gte: firstCarbon } }] : [])],
    },
    include: { round: true },
  });
  const staleDays = [];
  for (const { round, roundId, date } of days) {
    const { fingerprint } = await priceDay(tx, toLoadedRound(round), date);
    const stale = fingerprint !== (await currentPricing(tx, roundId, date))?.fingerprint;
    await tx.tradingDay.update({ where: dayKey(roundId, date), data: { stale } });
    if (stale) staleDays.push({ roundId, date });
  }
  return staleDays;
}

export interface SavedQuotes {
  changed: number;
  /** Confirmed days that now await repricing. Saving a quote never changes a letter by itself. */
  staleDays: { roundId: string; date: IsoDate }[];
}

/** Stores all of these quotes or none. `source` says where they came from. */
export async function storeQuotes(
  tx: Db,
  context: Context,
  quotes: Quote[],
  source: string,
): Promise<SavedQuotes> {
  await lockQuotes(tx);
  const now = context.clock.now();
  const { changes, problems } = await checkQuotes(tx, quotes, now);
  throwIfAny(problems);
  if (changes.length === 0) return { changed: 0, staleDays: [] };

  const changed = changes.map(({ after }) => after);
  const isWithdrawal = (quote: Quote): boolean => isSameQuote(quote, undefined);
  for (const [withdraws, some] of groupBy(changes, ({ after }) => isWithdrawal(after)))
    await tx.quote.updateMany({
      where: { id: { in: some.flatMap(({ before }) => before?.id ?? []) } },
      data: { supersededAt: now, withdrawnById: withdraws ? context.actor.id : null },
    });
  await insertRows(
    tx,
    "Quote",
    changed
      .filter((quote) => !isWithdrawal(quote))
      .map((quote) => ({ ...quote, source, recordedById: context.actor.id, recordedAt: now })),
  );
  const staleDays = await markStaleDays(tx, changed);
  await appendAudit(tx, context, DESK_CHAIN, "quotes.saved", { source, quotes: changed });
  return { changed: changed.length, staleDays };
}
