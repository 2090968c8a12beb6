import type { Context } from "@/lib/ledger/base/context";
import { publishPool } from "@/lib/operations/days/publish-pool";
import { savePoolPrices } from "@/lib/operations/pool-prices/save-pool-prices";
import { getDeliveryMonth } from "@/lib/operations/statements/get-month";
import { issueStatements } from "@/lib/operations/statements/issue-statements";
import type { Grid } from "@/lib/rules/cells";
import { monthDates } from "@/lib/settlement/months";
import { daySpan, utcStamp } from "@/lib/settlement/periods";
import { at, openTestRound, type TestSupplier } from "./scenario";

/** Half-hourly prices from the start of one Irish day to the end of another. */
export function halfHours(first: string, last: string, priceAt: (index: number) => string) {
  const from = daySpan(first).from;
  return Array.from({ length: (daySpan(last).to - from) / 1_800_000 }, (_, index) => ({
    start: utcStamp(from + index * 1_800_000),
    minutes: 30,
    price: priceAt(index),
  }));
}

export function saveMonthOfPrices(context: Context, month: string, priceAt: (index: number) => string) {
  const { first, last } = monthDates(month);
  return savePoolPrices(context, { periods: halfHours(first, last, priceAt) });
}

/** Reviews a month and issues it. */
export async function issueMonth(context: Context, roundId: string, month: string, reason = "") {
  const { fingerprint } = await getDeliveryMonth(context, { roundId, month });
  await issueStatements(context, { roundId, month, fingerprint, reason });

  return getDeliveryMonth(context, { roundId, month });
}

/** A round whose windows were 27 and 28 June 2011, in which every supplier made this election on the first day. */
export async function tradedRound(suppliers: Record<string, TestSupplier>, percent: Grid) {
  const [first, second] = ["2011-06-27", "2011-06-28"];
  const terms = { window: { first, last: first }, supplementalWindow: { first: second, last: second } };
  const round = await openTestRound(suppliers, { terms });
  await Promise.all(Object.keys(suppliers).map((id) => round.elect(id, `${first} 09:00`, percent)));
  await round.closeThrough(first);
  await round.confirm(first);
  await publishPool(at(`${first} 19:00`), round);
  await round.closeThrough(second);
  await round.confirm(second);
  return round;
}
