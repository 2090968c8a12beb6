import { z } from "zod";
import { groupBy } from "@/lib/exact/collections";
import { END_OF_TIME, type IsoDate } from "@/lib/exact/dates";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { amend, type AmendmentFacts } from "@/lib/rules/amendment";
import { hasCell } from "@/lib/rules/cells";
import { hasVolume, type Line } from "@/lib/rules/line";
import { Difference, LOG_AND_RULES, requireSame } from "./difference";
import { amendmentEntry, instant, loggedLetters, ofSupplier, text } from "./entry-schemas";
import { event } from "./event";
import { issueLetters, type LoggedLetter } from "./price-events";
import { known, RoundState, type LoggedAmendment, type Trade } from "./round-state";

const settlement = ofSupplier.extend({ id: text });
const endingEntry = settlement.extend({ reason: text });
const agreementEntry = settlement.extend({
  at: instant,
  changes: z.unknown(),
  tradeIds: z.array(text),
  letters: loggedLetters,
  agreementSha256: text.optional(),
});
const proposalEntry = amendmentEntry.extend({ approvedBy: text.nullable() });

function propose(state: RoundState, { approvedBy, ...amendment }: z.output<typeof proposalEntry>): void {
  state.amendments.set(amendment.id, { ...amendment, status: "proposed", changes: [] });
}

function settle(state: RoundState, id: string, status: string): LoggedAmendment {
  const amendment = known(state.amendments.get(id), `amendment ${id}`);
  if (amendment.status !== "proposed")
    throw new Difference(`Amendment ${id} was already ${amendment.status}.`);
  return Object.assign(amendment, { status });
}

function factsOf(
  state: RoundState,
  { id, supplierId, date }: LoggedAmendment,
  at: IsoInstant,
): AmendmentFacts {
  const days = [...state.days.values()];
  const isSupplemental = state.day(date).window === "supplemental";
  const isPoolElected = [...state.elections.values()].some(
    (one) => one.outcome.refusal === null && one.date >= state.terms.supplementalWindow.first,
  );
  const finalDates = days.filter(({ status }) => status !== "open").map((day) => day.date);
  return {
    amendmentId: id,
    date,
    at,
    afterPool: isSupplemental || state.isPoolPublished || isPoolElected,
    finalThrough: finalDates.sort().at(-1) ?? date,
    confirmedDays: state.confirmedDays(),
    trades: days
      .flatMap(({ trades }) => trades)
      .filter((trade) => trade.supplierId === supplierId)
      .map((trade) => ({ ...trade, cover: trade.coverEur })),
    holdings: state.book.holdingsOf(supplierId),
    pool: isSupplemental ? state.book.poolBefore(END_OF_TIME) : null,
  };
}

function restateDay(
  state: RoundState,
  supplierId: string,
  date: IsoDate,
  lines: (Line & { id: string })[],
  letters: LoggedLetter[],
): void {
  const day = state.day(date);
  const election = [...state.elections.values()].find(
    (one) => one.date === date && one.facts.supplierId === supplierId && one.outcome.refusal === null,
  );
  const trades = lines.map(({ id, product, quarter, percent, mw, mwh, cover: coverEur }): Trade => ({
    id:
      day.trades.find((trade) => trade.supplierId === supplierId && hasCell([trade], { product, quarter }))
        ?.id ?? id,
    ...{ date, window: day.window, supplierId, product, quarter, percent, mw, mwh, coverEur },
    electionReference: election?.facts.reference ?? "",
  }));
  const isRestated = (id: string): boolean => trades.some((trade) => trade.id === id);
  issueLetters(
    state,
    trades,
    known(day.pricings.at(-1), `prices for ${date}`),
    letters.filter(({ tradeId }) => isRestated(tradeId)),
  );
  day.trades = [...day.trades.filter(({ id }) => !isRestated(id)), ...trades.filter(hasVolume)];
}

function agree(
  state: RoundState,
  { id, at, changes, tradeIds, letters }: z.output<typeof agreementEntry>,
): void {
  const amendment = settle(state, id, "agreed");
  const supplier = state.participant(amendment.supplierId);
  const { restated, matrix } = amend(state.terms, supplier, factsOf(state, amendment, at), amendment);
  amendment.changes = restated.map(({ change }) => change);
  requireSame(`Amendment ${id}`, changes, amendment.changes, LOG_AND_RULES);
  requireSame("The number of letters", letters.length, restated.length, LOG_AND_RULES);
  const lines = restated.map(({ line, change: { date } }, index) => ({
    ...line,
    date,
    id: known(tradeIds[index], "a trade's id"),
  }));
  for (const [date, ofDay] of groupBy(lines, (line) => line.date))
    restateDay(state, supplier.id, date, ofDay, letters);
  supplier.amendments.push(...amendment.changes);
  if (matrix) state.addMatrix(supplier.id, matrix);
  state.book.forgetAll();
}

export const AMENDMENT_EVENTS = {
  "amendment.proposed": event({
    data: proposalEntry,
    says: "proposed amendment {id} to the trades of {supplierId} on {date}",
    replay: { round: propose },
    secondPerson: true,
  }),
  "amendment.agreed": event({
    data: agreementEntry,
    says: "put amendment {id} into effect for {supplierId}, with {letters:letter}",
    replay: { round: agree },
  }),
  "amendment.declined": event({
    data: endingEntry,
    says: "declined amendment {id} for {supplierId}",
    replay: { round: (state, { id }) => settle(state, id, "declined") },
  }),
  "amendment.withdrawn": event({
    data: endingEntry,
    says: "withdrew amendment {id} from {supplierId}",
    replay: { round: (state, { id }) => settle(state, id, "withdrawn") },
  }),
};
