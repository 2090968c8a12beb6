import { z } from "zod";
import { dec, fixed } from "@/lib/exact/decimal";
import { irishDate } from "@/lib/exact/irish-time";
import { isoDate } from "@/lib/exact/schemas";
import { deliveryTermsOf, monthSchema } from "@/lib/rules/delivery-terms";
import { priceGrid } from "@/lib/rules/schemas";
import { callFor, marginTotals } from "@/lib/settlement/calls";
import { heldAt } from "@/lib/settlement/cover";
import { paymentDueOn } from "@/lib/settlement/due-dates";
import { cellsLeft, estsemFrom, type Quoted } from "@/lib/settlement/estsem";
import { deliveryMonths, monthOf } from "@/lib/settlement/months";
import { firstUnpricedDay, isComplete } from "@/lib/settlement/pool-days";
import { marginPositions, settlersAt, type MarginFacts } from "@/lib/settlement/positions";
import type { PoolDayVersion } from "@/lib/settlement/statements";
import type { DeliveryBook } from "./delivery-book";
import { Difference, LOG_AND_RULES, requireSame } from "./difference";
import { instant, ofSupplier, paymentEntry, text } from "./entry-schemas";
import { event } from "./event";
import { priceDay } from "./price-events";
import { headSchema } from "./round-file";
import { known } from "./round-state";

// A figure that is only compared is left unknown.
const statementsEntry = z.object({
  month: monthSchema,
  issuedAt: instant,
  dueOn: text,
  reason: text.nullable(),
  pricesHead: headSchema,
  statements: z.unknown(),
});
const runEntry = z.object({
  number: z.int(),
  runAt: instant,
  from: text,
  quotesDate: isoDate.nullable(),
  typed: priceGrid,
  estsem: z.unknown(),
  totals: z.unknown(),
  pricesHead: headSchema,
});
const numbered = ofSupplier.extend({ number: text });
const loggedPayment = paymentEntry.extend(ofSupplier.shape);
const callEntry = numbered.extend({
  runNumber: z.int(),
  amountEur: text,
  requiredEur: text,
  issuedAt: instant,
  dueOn: text,
});
const withdrawalEntry = numbered.extend({ amountEur: text, reason: text });

function issueStatements(book: DeliveryBook, data: z.output<typeof statementsEntry>): void {
  const { month, pricesHead, statements, ...issue } = data;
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

function addPayment(book: DeliveryBook, data: z.output<typeof loggedPayment>): void {
  const { supplierId: _, ...record } = data;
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

function runMargin(book: DeliveryBook, data: z.output<typeof runEntry>): void {
  const { pricesHead, quotesDate, ...logged } = data;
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

function callMargin(book: DeliveryBook, logged: z.output<typeof callEntry>): void {
  const { supplierId, issuedAt } = logged;
  const run = { roundId: book.round.file.log.round.chain, number: book.runs.length, terms: book.round.terms };
  const call = callFor(
    run,
    book.latestPosition(supplierId),
    heldAt(book.coverOf(supplierId), new Date(issuedAt)),
    issuedAt,
  );
  if (!call) throw new Difference(`${supplierId} had enough cover, so there was nothing to call.`);
  requireSame(`Margin call ${call.number}`, logged, call, LOG_AND_RULES);
  book.calls.set(call.number, { ...call, withdrawn: false, reason: null });
}

function withdrawCall(book: DeliveryBook, data: z.output<typeof withdrawalEntry>): void {
  const { number, reason } = data;
  Object.assign(known(book.calls.get(number), `margin call ${number}`), { withdrawn: true, reason });
}

export const DELIVERY_EVENTS = {
  "statements.issued": event({
    data: statementsEntry,
    says: "issued {statements:statement} for {month}",
    replay: { delivery: issueStatements },
  }),
  "statement.queried": event({
    data: numbered.extend({ message: text }),
    says: "queried statement {number}: “{message}”",
    replay: "changes no figure",
  }),
  "statement.answered": event({
    data: numbered.extend({ answer: text }),
    says: "answered the query on statement {number}: “{answer}”",
    replay: "changes no figure",
  }),
  "payment.recorded": event({
    data: loggedPayment,
    says: "recorded a payment of {amountEur} against statement {number}, reference {reference}",
    replay: { delivery: addPayment },
  }),
  "payment.reversed": event({
    data: loggedPayment,
    says: "reversed the payment {reference} against statement {number}: {amountEur}",
    replay: { delivery: addPayment },
  }),
  "margin.run": event({
    data: runEntry,
    says: "recorded margin run {number}, which values what is left from {from}",
    replay: { delivery: runMargin },
  }),
  "margin.called": event({
    data: callEntry,
    says: "called {amountEur} of margin from {supplierId}, due by {dueOn}",
    replay: { delivery: callMargin },
  }),
  "margin.call-withdrawn": event({
    data: withdrawalEntry,
    says: "withdrew the margin call of {amountEur} on {supplierId}",
    replay: { delivery: withdrawCall },
  }),
};
