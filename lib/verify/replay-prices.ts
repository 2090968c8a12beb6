import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { parseInput } from "@/lib/exact/schemas";
import { fingerprintOf } from "@/lib/platform/hash";
import { strikesEur } from "@/lib/reports/daily-figures";
import { valueAt, type Cell } from "@/lib/rules/cells";
import { versionInForce } from "@/lib/rules/formula-versions";
import type { Market } from "@/lib/rules/fuel-prices";
import { priceCells, type DayStrikes } from "@/lib/rules/strike";
import { cellsOnOffer } from "@/lib/rules/terms";
import { marketOn } from "./desk-log";
import { Difference, LOG_AND_RULES, requireSame } from "./difference";
import { acceptanceEntry, approvalEntry, confirmationEntry } from "./entry-schemas";
import type { LogEntry } from "./round-file";
import { known, type Letter, type Pricing, type Replay, type RoundState } from "./round-state";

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

type LoggedLetter = Pick<Letter, "number" | "tradeId" | "version" | "strikeEur">;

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

function confirmDay(state: RoundState, data: unknown, entry: LogEntry): void {
  const { quotesHead, letters, ...logged } = parseInput(confirmationEntry, data);
  const { date, reason } = logged;
  const day = state.day(date);
  if (day.status === "open") throw new Difference(`${date} was not closed.`);
  if (state.file.log.desk.entries[quotesHead.sequence - 1]?.hash !== quotesHead.hash)
    throw new Difference(
      `The desk log, which holds the quotes, is no longer what it was at its entry ${quotesHead.sequence}.`,
    );

  const { market, strikes, missing, formulaVersion } = priceDay(state, date, quotesHead.sequence);
  if (missing.length > 0) throw new Difference(`${date} could not be priced. ${missing.join(". ")}.`);
  const approvedBy = state.approvals.get(`${date} ${fingerprintOf({ formulaVersion, strikes })}`) ?? null;
  const facts = { date, version: day.pricings.length + 1, reason, formulaVersion, market };
  requireSame(
    `Prices of ${date}`,
    logged,
    { ...facts, strikes: strikesEur(strikes), approvedBy },
    LOG_AND_RULES,
  );
  if (state.details.requiresPriceApproval && !approvedBy)
    throw new Difference(`Nobody had approved the prices of ${date}.`);

  const pricing = { ...facts, strikes, approvedBy, confirmedBy: entry.actorName };
  const moved = day.trades.filter(
    (trade) => state.currentLetters.get(trade.id)?.strikeEur !== valueAt(strikes, trade)?.strike,
  );
  issueLetters(state, moved, pricing, letters);
  day.pricings.push(pricing);
  day.status = "confirmed";
}

function approvePrices(state: RoundState, data: unknown, entry: LogEntry): void {
  const { date, fingerprint } = parseInput(approvalEntry, data);
  state.approvals.set(`${date} ${fingerprint}`, entry.actorName);
}

function acceptLetters(state: RoundState, data: unknown, entry: LogEntry): void {
  for (const number of parseInput(acceptanceEntry, data).numbers)
    known(state.letters.get(number), `letter ${number}`).acceptedBy = entry.actorName;
}

export const PRICE_REPLAYS: Record<string, Replay> = {
  "prices.approved": approvePrices,
  "day.confirmed": confirmDay,
  "letters.accepted": acceptLetters,
};
