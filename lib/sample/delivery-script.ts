import { addDays, eachDay, type IsoDate } from "@/lib/exact/dates";
import { dec, Decimal, isZero } from "@/lib/exact/decimal";
import { irishDate, irishInstant } from "@/lib/exact/irish-time";
import { contextAt, type Context } from "@/lib/ledger/base/context";
import { isUnmet, loadCalls } from "@/lib/ledger/delivery/margin-calls";
import { latestRun } from "@/lib/ledger/delivery/margin-runs";
import { loadMarginStandings } from "@/lib/ledger/delivery/margin-standing";
import { loadPoolDays, lockPoolPrices, spanOfMonths, storePoolDays } from "@/lib/ledger/delivery/pool-prices";
import { loadStatementSummaries } from "@/lib/ledger/delivery/statements";
import type { LoadedRound } from "@/lib/ledger/rounds/load-round";
import { issueMarginCalls } from "@/lib/operations/margin/calls";
import { runMargin } from "@/lib/operations/margin/run-margin";
import { correctPoolPrice } from "@/lib/operations/pool-prices/save-pool-prices";
import { getDeliveryMonth } from "@/lib/operations/statements/get-month";
import { issueStatements } from "@/lib/operations/statements/issue-statements";
import { recordPayment } from "@/lib/operations/statements/payments";
import { lodgeCover } from "@/lib/operations/suppliers/lodge-cover";
import { db, transaction } from "@/lib/platform/db";
import { sampleQuotesDateBefore } from "@/lib/sample-data/market";
import { SAMPLE_DESK } from "@/lib/sample-data/people";
import { SAMPLE_CORRECTION, SAMPLE_POOL_SOURCE, samplePoolPrices } from "@/lib/sample-data/pool-prices";
import { callDueOn, marginDays, paymentDueOn, statementDueOn } from "@/lib/settlement/due-dates";
import { deliveryMonths, monthDates } from "@/lib/settlement/months";
import { toSpan } from "@/lib/settlement/periods";
import { toPoolDay } from "@/lib/settlement/pool-days";
import { setSampleClock } from "./sample-clock";
import { storeSampleQuotes } from "./sample-quotes";

type Play = (context: Context, round: LoadedRound) => Promise<unknown>;

/** Pool prices up to yesterday, and the latest quotes. Days that someone has already touched stay as they are. */
async function bringPricesUpToDate(context: Context, { terms }: LoadedRound): Promise<void> {
  const today = irishDate(context.arrivedAt);
  const { first, last } = spanOfMonths(deliveryMonths(terms));
  const span = { first, last: today > last ? last : addDays(today, -1) };
  await transaction(async (tx) => {
    await lockPoolPrices(tx);
    const held = new Set((await loadPoolDays(tx, span)).map(({ date }) => date));
    const days = eachDay(span.first, span.last).filter((date) => !held.has(date));
    const changes = days.map((date) => ({
      held: undefined,
      day: toPoolDay(date, samplePoolPrices(date).map(toSpan)),
    }));
    await storePoolDays(tx, context, changes, { source: SAMPLE_POOL_SOURCE });
  });
  await storeSampleQuotes(context, sampleQuotesDateBefore(today));
}

const issueMonths: Play = async (context, round) => {
  await bringPricesUpToDate(context, round);
  const states = await db().deliveryMonth.findMany({ where: { roundId: round.id } });
  for (const month of deliveryMonths(round.terms).filter(
    (one) => monthDates(one).last < irishDate(context.arrivedAt),
  )) {
    const state = states.find((one) => one.month === month);
    if (state?.issuedAt && !state.stale) continue;
    const { fingerprint, obstacles } = await getDeliveryMonth(context, { roundId: round.id, month });
    const reason = state?.issuedAt ? "A pool price or a trade was corrected." : "";
    if (obstacles.length === 0)
      await issueStatements(context, { roundId: round.id, month, fingerprint, reason });
  }
};

const republishPrice: Play = async (context, round) => {
  await correctPoolPrice(context, SAMPLE_CORRECTION);
  await issueMonths(context, round);
};

const payStatements: Play = async (context, { id: roundId }) => {
  const paidOn = irishDate(context.arrivedAt);
  for (const { number, outstanding } of await loadStatementSummaries(db(), context.arrivedAt, {
    roundId,
    unpaid: true,
  })) {
    const payer = dec(outstanding).gt(0) ? "seller" : "buyer";
    await recordPayment(context, {
      number,
      payer,
      amountEur: dec(outstanding).abs().toFixed(),
      paidOn,
      reference: `SAMPLE-${paidOn}`,
    });
  }
};

const workOutMargin: Play = async (context, round) => {
  await bringPricesUpToDate(context, round);
  const last = await latestRun(db(), round.id);
  if (last && irishDate(last.runAt) === irishDate(context.arrivedAt)) return;
  await runMargin(context, {
    roundId: round.id,
    quotesDate: sampleQuotesDateBefore(irishDate(context.arrivedAt)),
  });
};

const issueCalls: Play = async (context, round) => {
  const standings = await loadMarginStandings(db(), round, context.arrivedAt);
  const calls = standings.flatMap(({ call, outdated }) => (call && !outdated ? call : []));
  if (calls.length > 0) await issueMarginCalls(context, { roundId: round.id, calls });
};

const meetCalls: Play = async (context, { id: roundId }) => {
  const unmet = (await loadCalls(db(), context.arrivedAt, { roundId })).filter(isUnmet);
  for (const supplierId of new Set(unmet.map((call) => call.supplierId))) {
    const amountEur = Decimal.max(
      ...unmet.filter((call) => call.supplierId === supplierId).map(({ shortEur }) => shortEur),
    ).toFixed();
    const reference = `SAMPLE-MARGIN-${irishDate(context.arrivedAt)}`;
    if (!isZero(amountEur)) {
      await lodgeCover(context, {
        roundId,
        supplierId,
        kind: "cash",
        reference,
        amountEur,
        lodgedAt: context.arrivedAt.toISOString(),
      });
    }
  }
};

function scenesOf({ terms }: LoadedRound): { at: Date; play: Play }[] {
  const scene = (date: IsoDate, time: string, play: Play): { at: Date; play: Play } => ({
    at: irishInstant(date, time),
    play,
  });
  const statementDays = deliveryMonths(terms).map((month) => statementDueOn(terms, month));
  return [
    ...statementDays.map((date) => scene(date, "14:00", issueMonths)),
    scene(SAMPLE_CORRECTION.on, "14:00", republishPrice),
    ...[...statementDays, SAMPLE_CORRECTION.on].map((date) =>
      scene(paymentDueOn(terms, date), "14:30", payStatements),
    ),
    ...marginDays(terms).flatMap((date) => [
      scene(date, "15:00", workOutMargin),
      scene(date, "15:15", issueCalls),
      scene(callDueOn(terms, date), "15:30", meetCalls),
    ]),
  ].sort((a, b) => a.at.getTime() - b.at.getTime());
}

/** Plays what the sample's desk and suppliers do once the windows are over. Each scene also does what was left undone. */
export async function playDelivery(round: LoadedRound, from: Date, to: Date): Promise<void> {
  const [firstMarginDay] = marginDays(round.terms);
  if (!firstMarginDay || irishDate(to) < firstMarginDay) return;
  const scenes = scenesOf(round).filter(({ at }) => at >= from && at < to);
  for (const { at, play } of [...scenes, { at: to, play: bringPricesUpToDate }]) {
    await setSampleClock(at);
    await play(contextAt(SAMPLE_DESK, at), round);
  }
}
