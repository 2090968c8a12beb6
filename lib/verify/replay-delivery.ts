import { dec, fixed } from "@/lib/exact/decimal";
import { irishDate } from "@/lib/exact/irish-time";
import { parseInput } from "@/lib/exact/schemas";
import { deliveryTermsOf } from "@/lib/rules/delivery-terms";
import { callFor, marginAgainst, marginTotals } from "@/lib/settlement/calls";
import { heldAt, piecesHeld } from "@/lib/settlement/cover";
import { paymentDueOn } from "@/lib/settlement/due-dates";
import { cellsLeft, estsemFrom, type Quoted } from "@/lib/settlement/estsem";
import { deliveryMonths, monthOf } from "@/lib/settlement/months";
import { firstUnpricedDay, isComplete } from "@/lib/settlement/pool-days";
import {
  marginPositions,
  settlersAt,
  type MarginFacts,
  type MarginPosition,
} from "@/lib/settlement/positions";
import type { PoolDayVersion } from "@/lib/settlement/statements";
import type { DeliveryBook } from "./delivery-book";
import { callEntry, paymentEntry, runEntry, statementsEntry, withdrawalEntry } from "./delivery-entries";
import { Difference, LOG_AND_RULES, requireSame } from "./difference";
import { coverEntry } from "./entry-schemas";
import { priceDay } from "./replay-prices";
import { known } from "./round-state";

function issueStatements(book: DeliveryBook, data: unknown): void {
  const { month, pricesHead, statements, ...issue } = parseInput(statementsEntry, data);
  const due = book.statementsDue(month, book.pricesAt(pricesHead));
  const nets = due.map(({ number, figures }) => ({ number, netEur: figures.net }));
  requireSame(`Statements for ${month}`, statements, nets, LOG_AND_RULES);
  requireSame(
    "Their due date",
    issue.dueOn,
    paymentDueOn(book.round.terms, irishDate(issue.issuedAt)),
    LOG_AND_RULES,
  );
  for (const statement of due) {
    const { revision, net } = statement.figures;
    if (revision) known(book.statements.get(revision.supersedes), "the statement before").superseded = true;
    book.statements.set(statement.number, {
      ...statement,
      ...issue,
      reason: revision && issue.reason,
      netEur: net,
      superseded: false,
    });
  }
}

function addPayment(book: DeliveryBook, data: unknown): void {
  const record = parseInput(paymentEntry, data);
  const { number, amountEur, reversesId } = record;
  const { supplierId, month } = known(book.statements.get(number), `statement ${number}`);
  if (reversesId) {
    const { paid } = known(
      book.payments.find((one) => one.record.id === reversesId),
      `payment ${reversesId}`,
    );
    const opposite = { ...paid, amountEur: fixed(dec(paid.amountEur).negated(), 2) };
    requireSame("The reversal", { supplierId, month, amountEur }, opposite, LOG_AND_RULES);
  }
  book.payments.push({ record, paid: { supplierId, month, amountEur } });
}

function quotedAt({ round }: DeliveryBook, date: string, deskSequence: number): Quoted {
  const { market, formulaVersion } = priceDay(round, date, deskSequence);
  return { date, market, formulae: known(round.formulae[formulaVersion - 1], "its formulae").formulae };
}

function rememberedSettlers(
  { round: { terms }, settlers }: DeliveryBook,
  days: PoolDayVersion[],
): MarginFacts["settlerOf"] {
  return (month, through) => {
    const versions = days
      .filter(({ date }) => monthOf(date) === month && date <= through)
      .map(({ version }) => version);
    const key = [through, deliveryTermsOf(terms).priceCaps[month], terms.holidays, versions].join(" ");
    const settle = settlers.get(key) ?? settlersAt(terms, days)(month, through);
    settlers.set(key, settle);
    return settle;
  };
}

function runMargin(book: DeliveryBook, data: unknown): void {
  const { pricesHead, quotesDate, ...logged } = parseInput(runEntry, data);
  const { terms, participants } = book.round;
  const days = book.pricesAt(pricesHead);
  const from = firstUnpricedDay(
    deliveryMonths(terms),
    new Set(days.filter(isComplete).map(({ date }) => date)),
  );
  const quoted = quotesDate ? quotedAt(book, quotesDate, pricesHead.sequence) : null;
  const { estsem } = estsemFrom(terms, cellsLeft(terms, from), logged.typed, quoted);
  const positions = marginPositions({
    terms,
    from,
    estsem,
    contracts: book.contracts,
    payments: book.payments.map(({ paid }) => paid),
    coverHeld: new Map(
      [...participants.keys()].map((id) => [id, heldAt(book.coverOf(id), new Date(logged.runAt))]),
    ),
    settlerOf: rememberedSettlers(book, days),
  });
  const record = { ...logged, number: book.runs.length + 1, from, estsem, totals: marginTotals(positions) };
  requireSame(`Margin run ${logged.number}`, logged, record, LOG_AND_RULES);
  book.runs.push({ record: { ...record, quoted }, positions });
}

function latestPosition(book: DeliveryBook, supplierId: string): MarginPosition {
  return known(
    book.runs.at(-1)?.positions.find((one) => one.supplierId === supplierId),
    `a margin run for ${supplierId}`,
  );
}

function callMargin(book: DeliveryBook, data: unknown): void {
  const logged = parseInput(callEntry, data);
  const { supplierId, issuedAt } = logged;
  const run = { roundId: book.round.file.log.round.chain, number: book.runs.length, terms: book.round.terms };
  const call = callFor(
    run,
    latestPosition(book, supplierId),
    heldAt(book.coverOf(supplierId), new Date(issuedAt)),
    issuedAt,
  );
  if (!call) throw new Difference(`${supplierId} had enough cover, so there was nothing to call.`);
  requireSame(`Margin call ${call.number}`, logged, call, LOG_AND_RULES);
  book.calls.set(call.number, { ...call, withdrawn: false, reason: null });
}

function withdrawCall(book: DeliveryBook, data: unknown): void {
  const { number, reason } = parseInput(withdrawalEntry, data);
  Object.assign(known(book.calls.get(number), `margin call ${number}`), { withdrawn: true, reason });
}

function checkReturn(book: DeliveryBook, data: unknown): void {
  const { supplierId, amountEur, returnsId, lodgedAt } = parseInput(coverEntry, data);
  const [lines, at] = [book.coverOf(supplierId), new Date(lodgedAt)];
  const { leftEur } = known(
    piecesHeld(lines, at).find(({ id }) => id === returnsId),
    `the lodgement ${returnsId}`,
  );
  const { surplus } = marginAgainst(latestPosition(book, supplierId), heldAt(lines, at));
  const returned = dec(amountEur).negated();
  if (returned.lte(0) || returned.gt(surplus) || returned.gt(leftEur)) {
    throw new Difference(
      `${returned.toFixed(2)} went back to ${supplierId}, from ${leftEur} lodged and a surplus of ${surplus}.`,
    );
  }
}

/** Each sees the round as it stood just before the entry. */
export const DELIVERY_REPLAYS = new Map<string, (book: DeliveryBook, data: unknown) => void>([
  ["statements.issued", issueStatements],
  ["payment.recorded", addPayment],
  ["payment.reversed", addPayment],
  ["margin.run", runMargin],
  ["margin.called", callMargin],
  ["margin.call-withdrawn", withdrawCall],
  ["cover.returned", checkReturn],
]);
