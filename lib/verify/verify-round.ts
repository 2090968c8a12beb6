import { setImmediate as breathe } from "node:timers/promises";
import { z } from "zod";
import { canonicalJson } from "@/lib/exact/canonical";
import { formatCount, formatDay } from "@/lib/exact/format";
import { isInputError } from "@/lib/exact/input-error";
import { parseInput } from "@/lib/exact/schemas";
import { strikesEur } from "@/lib/reports/daily-figures";
import { gridCells } from "@/lib/rules/cells";
import { DESK_CHAIN } from "./chain";
import { checkChain, entryName, placeHash } from "./check-chain";
import { checkRecords } from "./check-records";
import { DeliveryBook } from "./delivery-book";
import { DeskLog } from "./desk-log";
import { Difference } from "./difference";
import { entryStamp } from "./entry-schemas";
import type { Books } from "./event";
import { findEvent } from "./events";
import { priceDay } from "./price-events";
import { requireKnownFormat, roundFileSchema, type Chain, type LogEntry } from "./round-file";
import { RoundState } from "./round-state";

export type Verdict =
  { agrees: true; checked: string[]; cautions: string[] } | { agrees: false; difference: string };

/** A hash from a receipt or a report. */
export const heldHash = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[0-9a-f]{64}$/, "must be a whole hash: 64 digits and letters from a to f");

function replayEntry(books: Books, entry: LogEntry): void {
  const data: unknown = JSON.parse(entry.data);
  if (books.round) {
    const { format } = parseInput(entryStamp, data);
    if (format < books.round.logFormat)
      throw new Difference("It claims an older format than the entry before it.");
    books.round.logFormat = format;
  }
  // If an unknown action changed a figure, the file's records would not match the replay.
  findEvent(entry.action)?.replay(books, data, entry);
}

async function replay({ chain, entries }: Chain, books: Books): Promise<void> {
  for (const entry of entries) {
    try {
      replayEntry(books, entry);
    } catch (error) {
      if (!(error instanceof Difference || error instanceof SyntaxError || isInputError(error))) throw error;
      throw new Difference(`${entryName(chain, entry)}. ${error.message.split("\n")[0]}`);
    }
    // On the server, elections must not wait for a check.
    await breathe();
  }
}

function describeChain({ chain, head }: Chain): string {
  return `The ${chain} log is unbroken: ${formatCount(head.sequence, "entry", "entries")}, ending with the hash ${head.hash}.`;
}

function describeChecks(state: RoundState): string[] {
  const days = [...state.days.values()];
  const strikes = days.flatMap(({ pricings }) => pricings.flatMap((pricing) => gridCells(pricing.strikes)));
  const counts = [
    formatCount(state.elections.size, "election"),
    formatCount(days.flatMap(({ trades }) => trades).length, "trade"),
    formatCount(strikes.length, "strike price"),
    formatCount(state.letters.size, "letter"),
  ];
  return [
    describeChain(state.file.log.round),
    describeChain(state.file.log.desk),
    "Every input is as the log recorded it.",
    `Recomputed by the rules: ${counts.join(", ")} and ${formatCount(state.reports.length, "report")}.`,
  ];
}

/** Prices that were right when confirmed, but whose quotes have been corrected since. */
function staleDays(state: RoundState): string[] {
  return [...state.days.values()].flatMap(({ date, pricings }) => {
    const confirmed = pricings.at(-1)?.strikes;
    if (!confirmed) return [];
    const same =
      canonicalJson(strikesEur(confirmed)) ===
      canonicalJson(strikesEur(priceDay(state, date, Infinity).strikes));
    return same
      ? []
      : `A quote for ${formatDay(date)} has been corrected, and the desk has yet to reprice that day.`;
  });
}

async function check(input: unknown, heldHashes: string[]): Promise<Verdict> {
  const file = parseInput(roundFileSchema, input);
  const { round, desk } = file.log;
  if (desk.chain !== DESK_CHAIN) throw new Difference(`The second log must be the one named ${DESK_CHAIN}.`);
  checkChain(round);
  checkChain(desk);
  const held = heldHashes.map((hash) => placeHash([round, desk], hash));

  const deskLog = new DeskLog();
  await replay(desk, { desk: deskLog });
  const state = new RoundState(file, deskLog);
  const delivery = new DeliveryBook(state);
  await replay(round, { round: state, delivery });
  await checkRecords(state);
  delivery.checkRecords();
  return {
    agrees: true,
    checked: [...describeChecks(state), ...delivery.describeChecks(), ...held],
    cautions: [...(file.notice ? [file.notice] : []), ...staleDays(state), ...delivery.staleMonths()],
  };
}

async function verdictOf(checks: () => Verdict | Promise<Verdict>): Promise<Verdict> {
  try {
    return await checks();
  } catch (error) {
    if (!(error instanceof Difference || isInputError(error))) throw error;
    return { agrees: false, difference: error.message.split("\n")[0] ?? "" };
  }
}

/**
 * Checks a round file with no database: its chains, that its inputs are what they recorded, and that every
 * result follows by the rules. Throws an InputError only for what is not a round file of a known version.
 */
export async function verifyRound(file: unknown, heldHashes: string[] = []): Promise<Verdict> {
  requireKnownFormat(file);
  return verdictOf(() => check(file, heldHashes));
}

export function verifyChain(chain: Chain, heldHashes: string[]): Promise<Verdict> {
  return verdictOf(() => {
    checkChain(chain);
    const held = heldHashes.map((hash) => placeHash([chain], hash));
    return { agrees: true, checked: [describeChain(chain), ...held], cautions: [] };
  });
}
