import { auctionInput, type Auction, type Edc, type Round } from "@/lib/calculators/decrements/input";
import { groupBy } from "@/lib/exact/collections";
import { dec } from "@/lib/exact/decimal";
import { InputError } from "@/lib/exact/input-error";
import { parseExactJson } from "@/lib/exact/json";
import { parseInput } from "@/lib/exact/schemas";
import type { Field } from "../layouts";
import { openFile } from "../open-file";
import type { Unit } from "../parse/number";
import { foldText } from "../parse/text";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { findLists } from "../rows/list";

/** An input of `calc decrements`. Whether its bids are possible is for the calculator to say. */
export type AuctionRow = Pick<Auction, "registeredBidders" | "firstRound" | "edcs" | "rounds"> &
  Partial<Auction>;

export const CENTS_PER_KWH: Unit = { name: "¢/kWh", pattern: /^(¢|c|cents?)?((\/|per)kwh)?$/ };

export const AUCTION_FIELDS = {
  round: { label: "Round", aliases: ["round number", "round no"], required: true, grouping: true },
  edc: { label: "EDC", aliases: ["edc name", "utility", "name"], required: true },
  bid: { label: "Tranches bid", aliases: ["bid", "tranches"], required: true },
  bound: { label: "Reported upper bound", aliases: ["excess supply upper bound", "upper bound", "res"] },
  target: { label: "Tranche target", aliases: ["edc tranche target", "target", "tt"] },
  loadCap: { label: "Load cap", aliases: ["edc load cap", "lc", "cap"] },
  price: {
    label: "Starting price",
    aliases: ["going price", "price"],
    unit: { name: CENTS_PER_KWH.name, wrong: /mwh|[£€$]|\b(eur|gbp|usd|dollars?)\b/ },
  },
  bidders: { label: "Registered bidders", aliases: ["bidders", "number of bidders"] },
} satisfies Record<string, Field>;
type Key = keyof typeof AUCTION_FIELDS;
type Rows = ReturnType<typeof findLists<Key>>[number]["rows"];

const KEYS = Object.keys(AUCTION_FIELDS) as Key[];
const LAYOUT = {
  fields: AUCTION_FIELDS,
  accepts: (has: (key: Key) => boolean): boolean => KEYS.every(has),
  expected: `the columns ${KEYS.map((key) => AUCTION_FIELDS[key].label).join(", ")}`,
};

function count(row: Rows[number], key: Key): number | null {
  const text = row.number(key, { sign: "not-negative" });
  if (text === null) return null;
  return dec(text).isInteger() && Number.isSafeInteger(Number(text))
    ? Number(text)
    : row.problem(key, `${text} is not a whole number`);
}

/** A figure that these rows share. It may be written once or on every row, but never two ways. */
function shared(rows: Rows, key: Key, owner: string): number {
  const { label } = AUCTION_FIELDS[key];
  if (!rows.some((row) => row.has(key))) rows[0]?.problem(key, `${label} is missing for ${owner}`);
  let first: number | null = null;
  for (const row of rows) {
    const value = count(row, key);
    first ??= value;
    if (value !== null && value !== first)
      row.problem(key, `is ${value}, but an earlier row for ${owner} has ${first}`);
  }
  return first ?? 0;
}

function readEdc(rows: Rows): Edc {
  const [first] = rows;
  const name = first?.name("edc") ?? "";
  if (!first?.has("price"))
    first?.problem("price", `Starting price is missing for ${name} in its first round`);
  return {
    name,
    trancheTarget: shared(rows, "target", name),
    loadCap: shared(rows, "loadCap", name),
    startingPrice: first?.number("price", { unit: CENTS_PER_KWH, sign: "positive" }) ?? "",
  };
}

function edcKey(row: Rows[number]): string {
  return foldText(row.name("edc") ?? "");
}

function readRound(round: number, rows: Rows, edcs: Edc[]): Round {
  const byEdc = groupBy(rows, edcKey);
  const bids = edcs.map(({ name }) => {
    const [row, ...repeats] = byEdc.get(foldText(name)) ?? [];
    if (!row) rows[0]?.problem(undefined, `round ${round} has no row for ${name}`);
    for (const repeat of repeats) repeat.problem("edc", `${name} already has a row in round ${round}`);
    return [name, (row && count(row, "bid")) ?? 0] as const;
  });
  return {
    excessSupplyUpperBound: shared(rows, "bound", `round ${round}`),
    tranchesBid: Object.fromEntries(bids),
  };
}

function readRows(rows: Rows): AuctionRow[] {
  const byRound = [...groupBy(rows.filter(edcKey), (row) => count(row, "round"))]
    .flatMap(([round, own]) => (round === null ? [] : [{ round, own }]))
    .sort((a, b) => a.round - b.round);
  const firstRound = byRound[0]?.round;
  if (firstRound === undefined) return [];
  if (firstRound === 0) byRound[0]?.own[0]?.problem("round", "rounds are counted from 1");
  const gap = byRound.findIndex(({ round }, index) => round !== firstRound + index);
  byRound[gap]?.own[0]?.problem("round", `round ${firstRound + gap} is missing before this one`);

  const inOrder = byRound.flatMap(({ own }) => own);
  const edcs = [...groupBy(inOrder, edcKey).values()].map(readEdc);
  const rounds = byRound.map(({ round, own }) => readRound(round, own, edcs));
  return [{ registeredBidders: shared(inOrder, "bidders", "the auction"), firstRound, edcs, rounds }];
}

/** One auction: a row for each round and EDC as CSV or XLSX, or a `calc decrements` input. */
export function readAuction(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<AuctionRow> {
  const file = openFile(bytes, options);
  if (file.format === "sheets") {
    const reading = new Reading(options);
    const rows = findLists<Key>(file.sheets, LAYOUT, reading).flatMap((list) => list.rows);
    return reading.finish(readRows(rows), "rounds");
  }
  if (file.format === "xml")
    throw InputError.at("", "The file is XML. Use the auction as CSV, XLSX or JSON.");
  const json = parseExactJson(file.text);
  const items: unknown[] = Array.isArray(json) ? json : [json];
  if (items.length !== 1)
    throw InputError.at("", `The file holds ${items.length} auctions, where one is expected.`);
  return { rows: [parseInput(auctionInput, items[0])], notices: [] };
}
