import { END_OF_TIME } from "@/lib/exact/dates";
import { isZero } from "@/lib/exact/decimal";
import { parseInput } from "@/lib/exact/schemas";
import { restate } from "@/lib/rules/amendment";
import { cellKey } from "@/lib/rules/cells";
import { Difference, LOG_AND_RULES, requireSame } from "./difference";
import {
  agreementEntry,
  amendmentEntry,
  backdatingEntry,
  correctionEntry,
  proposalEntry,
  reissueEntry,
  resumptionEntry,
  suspensionEntry,
  withdrawalEntry,
} from "./entry-schemas";
import { issueLetters } from "./replay-prices";
import { known, type Replay, type RoundState, type Trade } from "./round-state";

function withdrawElection(state: RoundState, data: unknown): void {
  const { reference } = parseInput(withdrawalEntry, data);
  const { facts, election, date } = known(state.elections.get(reference), `election ${reference}`);
  if (facts.channel === "web" || facts.channel === "api" || state.days.get(date)?.status === "confirmed")
    throw new Difference(
      `Election ${reference} was the supplier's own, or confirmed, so it could not be withdrawn.`,
    );
  election.withdrawn = true;
  state.book.forgetAll();
}

function backdateCover(state: RoundState, data: unknown): void {
  const { entryId } = parseInput(backdatingEntry, data);
  const entry = known(
    state.cover.find(({ id }) => id === entryId),
    `cover entry ${entryId}`,
  );
  entry.backdated = true;
  known(
    state.participant(entry.supplierId).cover.find(({ id }) => id === entryId),
    "its cover",
  ).at = entry.lodgedAt;
  state.book.forgetAll();
}

function suspend(state: RoundState, data: unknown): void {
  const { supplierId, from } = parseInput(suspensionEntry, data);
  state.participant(supplierId).suspensions.push({ from, until: null });
}

function resume(state: RoundState, data: unknown): void {
  const { supplierId, until } = parseInput(resumptionEntry, data);
  for (const suspension of state.participant(supplierId).suspensions) suspension.until ??= until;
}

function reissueLetters(state: RoundState, data: unknown): void {
  const { date, letters } = parseInput(reissueEntry, data);
  const { trades, pricings } = state.day(date);
  const reissued = new Set(letters.map(({ tradeId }) => tradeId));
  issueLetters(
    state,
    trades.filter(({ id }) => reissued.has(id)),
    known(pricings.at(-1), `prices for ${date}`),
    letters,
  );
}

function settle(
  state: RoundState,
  data: unknown,
  status: string,
): NonNullable<ReturnType<RoundState["amendments"]["get"]>> {
  const { id } = parseInput(amendmentEntry, data);
  const amendment = known(state.amendments.get(id), `amendment ${id}`);
  if (amendment.status !== "proposed")
    throw new Difference(`Amendment ${id} was already ${amendment.status}.`);
  return Object.assign(amendment, { status });
}

function agreeAmendment(state: RoundState, data: unknown): void {
  const amendment = settle(state, data, "agreed");
  const { id, supplierId, date, percent } = amendment;
  const { at, changes, tradeIds, letters } = parseInput(agreementEntry, data);
  const day = state.day(date);
  const supplier = state.participant(supplierId);
  const standing = [...state.elections.values()].filter(({ outcome }) => outcome.refusal === null);
  const own = day.trades.filter((trade) => trade.supplierId === supplierId);
  const finalDates = [...state.days.values()]
    .filter(({ status }) => status !== "open")
    .map((one) => one.date);
  const restated = restate(
    state.terms,
    supplier,
    {
      amendmentId: id,
      date,
      at,
      afterPool:
        day.window === "supplemental" ||
        state.isPoolPublished ||
        standing.some((one) => one.date >= state.terms.supplementalWindow.first),
      finalThrough: finalDates.sort().at(-1) ?? date,
      trades: own.map((trade) => ({ ...trade, cover: trade.coverEur })),
      holdings: state.book.holdingsOf(supplierId),
      pool: day.window === "supplemental" ? state.book.poolBefore(END_OF_TIME) : null,
    },
    percent,
  );
  amendment.changes = restated.map(({ change }) => change);
  requireSame(`Amendment ${id}`, changes, amendment.changes, LOG_AND_RULES);

  const electionReference =
    standing.find((one) => one.date === date && one.facts.supplierId === supplierId)?.facts.reference ?? "";
  const trades = restated.map(
    ({ line: { product, quarter, percent, mw, mwh, cover: coverEur } }, index): Trade => ({
      id:
        own.find((trade) => cellKey(trade) === cellKey({ product, quarter }))?.id ??
        known(tradeIds[index], "a trade's id"),
      ...{
        date,
        window: day.window,
        supplierId,
        electionReference,
        product,
        quarter,
        percent,
        mw,
        mwh,
        coverEur,
      },
    }),
  );
  issueLetters(state, trades, known(day.pricings.at(-1), `prices for ${date}`), letters);
  day.trades = [
    ...day.trades.filter((trade) => !trades.some((one) => one.id === trade.id)),
    ...trades.filter(({ mw }) => !isZero(mw)),
  ];
  supplier.amendments.push(...amendment.changes);
  state.book.forgetAll();
}

export const CORRECTION_REPLAYS: Record<string, Replay> = {
  "correction.recorded": (state, data) => state.corrections.push(parseInput(correctionEntry, data)),
  "election.withdrawn": withdrawElection,
  "cover.backdated": backdateCover,
  "supplier.suspended": suspend,
  "supplier.resumed": resume,
  "letters.reissued": reissueLetters,
  "amendment.proposed"(state, data) {
    const amendment = parseInput(proposalEntry, data);
    state.amendments.set(amendment.id, { ...amendment, status: "proposed", changes: [] });
  },
  "amendment.agreed": agreeAmendment,
  "amendment.declined": (state, data) => settle(state, data, "declined"),
  "amendment.withdrawn": (state, data) => settle(state, data, "withdrawn"),
};
