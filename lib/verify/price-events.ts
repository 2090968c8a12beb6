import { z } from "zod";
import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { fingerprintOf } from "@/lib/platform/hash";
import { strikesEur } from "@/lib/reports/daily-figures";
import { valueAt, type Cell } from "@/lib/rules/cells";
import { versionInForce } from "@/lib/rules/formula-versions";
import type { Market } from "@/lib/rules/fuel-prices";
import { approversOf, priceInputs, type PriceInput } from "@/lib/rules/price-inputs";
import { priceCells, type DayStrikes } from "@/lib/rules/strike";
import { cellsOnOffer, quartersOf } from "@/lib/rules/terms";
import { marketOn } from "./desk-log";
import { Difference, LOG_AND_RULES, requireSame } from "./difference";
import { dayEntry, loggedLetters, ofSupplier, text } from "./entry-schemas";
import { event } from "./event";
import { headSchema, type LogEntry } from "./round-file";
import { known, type Letter, type Pricing, type RoundState } from "./round-state";

const confirmationEntry = dayEntry.extend({
  version: z.int(),
  formulaVersion: z.int(),
  reason: text.nullable(),
  approvedBy: text.nullable(),
  market: z.unknown(),
  quotesHead: headSchema,
  strikes: z.unknown(),
  warnings: z.array(text),
  letters: loggedLetters,
});

const approvalEntry = dayEntry.extend({
  fingerprint: text,
  /** From format 3: the names of the formulae and quotes that were approved, as they stood at this head. */
  approved: z.array(text).default([]),
  quotesHead: headSchema.optional(),
});

const aboutLetter = ofSupplier.extend({ number: text });
const aboutLetters = ofSupplier.extend({ numbers: z.array(text) });

/** A day's strikes by the formulae in force, from the quotes as the desk's chain had them at an entry. */
export function priceDay(
  state: RoundState,
  date: IsoDate,
  deskSequence: number,
): DayStrikes & { market: Market; formulaVersion: number } {
  const { terms } = state;
  const inForce = versionInForce(state.formulae, date);
  const { formulae, version } = known(inForce, `formulae for ${date}`);
  const market = marketOn(terms, date, state.desk.quotesAt(deskSequence));
  const strikes = priceCells(cellsOnOffer(terms), formulae, {
    tradingDate: date,
    market,
    places: terms.quotePlaces,
  });
  return { ...strikes, market, formulaVersion: version };
}

export type LoggedLetter = Pick<Letter, "number" | "tradeId" | "version" | "strikeEur">;

/** Each of these trades gets a letter at its strike, and no other trade does. */
export function issueLetters(
  state: RoundState,
  trades: (Cell & { id: string })[],
  pricing: Pricing,
  logged: LoggedLetter[],
): void {
  const byTrade = new Map(logged.map((letter) => [letter.tradeId, letter]));
  for (const trade of trades) {
    const strikeEur = present(valueAt(pricing.strikes, trade), "a strike").strike;
    const before = state.currentLetters.get(trade.id);
    const letter = byTrade.get(trade.id);
    if (!letter) throw new Difference(`Trade ${trade.id} has no letter at its strike of ${strikeEur}.`);
    if (state.letters.has(letter.number))
      throw new Difference(`Letter ${letter.number} was already in the log.`);
    requireSame(
      `Letter ${letter.number}`,
      letter,
      { ...letter, version: (before?.version ?? 0) + 1, strikeEur },
      LOG_AND_RULES,
    );
    if (before) before.superseded = true;
    const current = { ...letter, pricingVersion: pricing.version, superseded: false, acceptedBy: null };
    state.letters.set(letter.number, current);
    state.currentLetters.set(trade.id, current);
  }
  requireSame("The number of letters", logged.length, trades.length, LOG_AND_RULES);
}

function confirmDay(state: RoundState, data: z.output<typeof confirmationEntry>, entry: LogEntry): void {
  const { quotesHead, letters, warnings, ...logged } = data;
  const { date, reason } = logged;
  const day = state.day(date);
  if (day.status === "open") throw new Difference(`${date} was not closed.`);
  state.readDeskLogTo(quotesHead);

  const { market, strikes, missing, formulaVersion } = priceDay(state, date, quotesHead.sequence);
  if (missing.length > 0) throw new Difference(`${date} could not be priced. ${missing.join(". ")}.`);
  // Before format 3, one approval stood for all of a day's prices.
  const approvedBy =
    state.logFormat < 3
      ? (state.approvals.get(`${date} ${fingerprintOf({ formulaVersion, strikes })}`) ?? null)
      : approversOf(inputsOn(state, date, quotesHead.sequence).map(({ id }) => state.approvals.get(id)));
  const facts = { date, version: day.pricings.length + 1, reason, formulaVersion, market };
  requireSame(
    `Prices of ${date}`,
    logged,
    { ...facts, strikes: strikesEur(strikes), approvedBy },
    LOG_AND_RULES,
  );
  if (state.details.requiresPriceApproval && !approvedBy)
    throw new Difference(`No second person had approved all that the prices of ${date} rest on.`);

  const pricing = { ...facts, strikes, approvedBy, confirmedBy: entry.actorName };
  const moved = day.trades.filter(
    (trade) => state.currentLetters.get(trade.id)?.strikeEur !== valueAt(strikes, trade)?.strike,
  );
  issueLetters(state, moved, pricing, letters);
  day.pricings.push(pricing);
  day.status = "confirmed";
}

/** What a day's prices rested on once the desk's chain had reached an entry. */
function inputsOn(state: RoundState, date: IsoDate, deskSequence: number): PriceInput[] {
  const { version } = known(versionInForce(state.formulae, date), `formulae for ${date}`);
  const formulae = { version, authorId: state.formulaeAuthorIds[version - 1] ?? null };
  return priceInputs(
    date,
    quartersOf(cellsOnOffer(state.terms)),
    formulae,
    state.desk.changesAt(deskSequence),
  );
}

function approvePrices(state: RoundState, data: z.output<typeof approvalEntry>, entry: LogEntry): void {
  const { date, fingerprint, approved, quotesHead } = data;
  if (state.logFormat < 3) return void state.approvals.set(`${date} ${fingerprint}`, entry.actorName);
  const inputs = inputsOn(state, date, state.readDeskLogTo(known(quotesHead, "the head of the desk log")));
  for (const name of approved) {
    const { id, authorId } = known(
      inputs.find((input) => input.name === name),
      `"${name}" among the inputs of ${date}`,
    );
    if (authorId === entry.actorId)
      throw new Difference(`${entry.actorName} approved their own entry: ${name}.`);
    state.approvals.set(id, entry.actorName);
  }
}

function acceptLetters(state: RoundState, { numbers }: { numbers: string[] }, entry: LogEntry): void {
  for (const number of numbers)
    known(state.letters.get(number), `letter ${number}`).acceptedBy = entry.actorName;
}

export const PRICE_EVENTS = {
  "prices.approved": event({
    data: approvalEntry,
    says: "approved the prices for {date}",
    replay: { round: approvePrices },
  }),
  "day.confirmed": event({
    data: confirmationEntry,
    says: "confirmed version {version} of the prices for {date}, and issued {letters:letter}",
    replay: { round: confirmDay },
  }),
  "letters.accepted": event({
    data: aboutLetters,
    says: "accepted {numbers:letter} for {supplierId}",
    replay: { round: acceptLetters },
  }),
  "letters.reminded": event({
    data: aboutLetters,
    says: "reminded {supplierId} to accept {numbers:letter}",
    replay: "changes no figure",
  }),
  "correction.asked": event({
    data: aboutLetter.extend({ message: text }),
    says: "asked for a correction to letter {number}: “{message}”",
    replay: "changes no figure",
  }),
  "correction.answered": event({
    data: aboutLetter.extend({ answer: text }),
    says: "answered the request about letter {number}: “{answer}”",
    replay: "changes no figure",
  }),
};
