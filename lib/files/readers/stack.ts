import { z } from "zod";
import { ADJUSTED_VOLUMES, dmatOn, type AdjustedVolumes } from "@/lib/calculators/tagging/elexon";
import {
  MAX_SETTLEMENT_PERIOD,
  taggingInput,
  type Action,
  type TaggingInput,
} from "@/lib/calculators/tagging/input";
import { dec, isZero } from "@/lib/exact/decimal";
import { InputError } from "@/lib/exact/input-error";
import { parseExactJson } from "@/lib/exact/json";
import { parseInput } from "@/lib/exact/schemas";
import { findLists, type Field } from "../layout/list";
import { openFile } from "../open-file";
import type { Unit } from "../parse/number";
import { foldText } from "../parse/text";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import type { Sheet } from "../sheet";
import { isRecord, recordsAsSheet } from "./stack-json";

export interface StackAction extends Action, Partial<AdjustedVolumes> {
  acceptanceId?: string;
}

/** One settlement period. With a date it has that day's DMAT and a BRL of zero, and is an input of `calc tagging`. */
export interface StackPeriod extends Partial<TaggingInput> {
  actions: StackAction[];
}

export const MEGAWATT_HOURS: Unit = { name: "MWh", pattern: /^mwh$/ };
export const POUNDS_PER_MWH: Unit = { name: "£/MWh", pattern: /^(£|gbp|(£|gbp)?(\/|per)mwh)$/ };

const STACK_FIELDS = {
  date: { label: "Settlement date", aliases: ["date", "settlement day"] },
  period: { label: "Settlement period", aliases: ["period", "sp"] },
  side: { label: "Side", aliases: ["bid offer", "bid or offer"] },
  sequence: { label: "Sequence number" },
  id: { label: "BM Unit", aliases: ["id", "bm unit id", "bmu", "bmu id", "unit", "action", "name"] },
  acceptanceId: { label: "Acceptance", aliases: ["acceptance id", "acceptance number"] },
  bidOfferPairId: { label: "Pair", aliases: ["bid offer pair id", "bid offer pair", "pair id"] },
  volume: { label: "Volume", aliases: ["accepted volume", "volume mwh", "mwh"], required: true },
  price: { label: "Price", aliases: ["original price", "price gbp mwh", "price mwh", "price per mwh"] },
  dmatAdjustedVolume: { label: "DMAT adjusted volume" },
  arbitrageAdjustedVolume: { label: "Arbitrage adjusted volume" },
  nivAdjustedVolume: { label: "NIV adjusted volume" },
} satisfies Record<string, Field>;
type Key = keyof typeof STACK_FIELDS;
type List = ReturnType<typeof findLists<Key>>[number];
type ListRow = List["rows"][number];

const LAYOUT = {
  fields: STACK_FIELDS,
  accepts: (has: (key: Key) => boolean): boolean => has("price"),
  expected: "the columns Volume and Price",
};

function parseSide(text: string): "bid" | "offer" | null {
  const side = foldText(text);
  return /^(b|bids?)$/.test(side) ? "bid" : /^(o|offers?)$/.test(side) ? "offer" : null;
}

function parsePeriod(text: string): number | null {
  const period = Number(/^(?:sp ?)?(\d+)(?:[.,]0+)?$/i.exec(text)?.[1]);
  return period >= 1 && period <= MAX_SETTLEMENT_PERIOD ? period : null;
}

/** A spreadsheet may write pair -1 as -1.0 or with a true minus, and it is still the same pair. */
function readIdNumber(row: ListRow, key: Key): string | undefined {
  const text = row.name(key);
  return text === null ? undefined : text.replace("\u2212", "-").replace(/^\+?(-?\d+)(?:[.,]0+)?$/, "$1");
}

function readAction(row: ListRow, reading: Reading): StackAction | null {
  const volume = row.number("volume", { unit: MEGAWATT_HOURS });
  const price = row.number("price", { unit: POUNDS_PER_MWH });
  const side = row.label("side", parseSide, "bid or offer");
  if (!row.has("price")) {
    // Elexon lists some adjustment actions, which have no acceptance, without a price.
    const isUnpriced =
      row.has("dmatAdjustedVolume") && !row.has("acceptanceId") && !row.has("bidOfferPairId");
    if (!isUnpriced) return row.problem("price", "Price is missing");
    reading.notice(
      `An action of ${volume} MWh has no price and was left out, since the annex ranks only priced actions.`,
    );
  }
  if (volume === null || price === null) return null;
  if (side && !isZero(volume) && dec(volume).isNegative() !== (side === "bid")) {
    return row.problem(
      "volume",
      `is ${volume}, but ${side === "bid" ? "a bid's volume is negative" : "an offer's volume is positive"}`,
    );
  }
  const action: StackAction = {
    id: row.name("id") ?? `Row ${row.index + 1}`,
    acceptanceId: readIdNumber(row, "acceptanceId"),
    bidOfferPairId: readIdNumber(row, "bidOfferPairId"),
    volume,
    price,
  };
  if (action.bidOfferPairId !== undefined && !row.has("id"))
    return row.problem("id", "BM Unit is missing, and a pair needs one");
  for (const name of ADJUSTED_VOLUMES) action[name] = row.number(name, { unit: MEGAWATT_HOURS }) ?? undefined;
  return action;
}

function readPeriodOf(row: ListRow, { columns }: List): Omit<StackPeriod, "actions"> {
  for (const key of ["date", "period"] as const) {
    if (columns[key] !== undefined && !row.has(key))
      row.problem(key, `${STACK_FIELDS[key].label} is missing`);
  }
  const settlementDate = row.date("date") ?? undefined;
  const settlementPeriod =
    row.label("period", parsePeriod, `a settlement period, from 1 to ${MAX_SETTLEMENT_PERIOD}`) ?? undefined;
  return {
    settlementDate,
    settlementPeriod,
    ...(settlementDate && { dmat: dmatOn(settlementDate), brl: "0" }),
  };
}

/** Sorts as time runs. */
export function periodKey({
  settlementDate = "",
  settlementPeriod = 0,
}: Omit<StackPeriod, "actions">): string {
  return `${settlementDate} ${String(settlementPeriod).padStart(2, "0")}`;
}

const PROGRESS_EVERY_ROWS = 2000;
export type OnProgress = (done: number, total: number) => void;

function readSheets(sheets: Sheet[], reading: Reading, onProgress?: OnProgress): ReadResult<StackPeriod> {
  const periods = new Map<string, StackPeriod>();
  const listed = new Set<string>();
  for (const list of findLists<Key>(sheets, LAYOUT, reading)) {
    list.rows.forEach((row, done) => {
      if (done % PROGRESS_EVERY_ROWS === 0) onProgress?.(done, list.rows.length);
      const when = readPeriodOf(row, list);
      const action = readAction(row, reading);
      if (!action) return;
      const key = periodKey(when);
      const period = periods.get(key) ?? { ...when, actions: [] };
      periods.set(key, period);
      period.actions.push(action);
      // Two downloads that overlap would count an action twice. A sequence number tells that from a true twin.
      const sequence = row.text("sequence");
      if (sequence === null) return;
      const identity = [
        key,
        sequence,
        row.text("side"),
        action.id,
        action.acceptanceId,
        action.volume,
        action.price,
      ].join("\t");
      if (listed.has(identity)) row.problem(undefined, `repeats action ${sequence} of its period and side`);
      listed.add(identity);
    });
  }
  const inOrder = [...periods].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, period]) => period);
  return reading.finish(inOrder, "actions");
}

/** Elexon's settlement stack as CSV, XLSX or Insights JSON, any list of volumes and prices, or a `calc tagging` input. */
export function readStack(
  bytes: Uint8Array,
  options: ReadOptions = {},
  onProgress?: OnProgress,
): ReadResult<StackPeriod> {
  const file = openFile(bytes, options);
  if (file.format === "sheets") return readSheets(file.sheets, new Reading(options), onProgress);
  if (file.format === "xml") throw InputError.at("", "The file is XML. Use the stack as CSV, XLSX or JSON.");

  const json = parseExactJson(file.text);
  const items: unknown[] = Array.isArray(json) ? json : [json];
  if (isRecord(items[0]) && "actions" in items[0]) {
    return {
      rows: Array.isArray(json) ? parseInput(z.array(taggingInput), json) : [parseInput(taggingInput, json)],
      notices: [],
    };
  }
  const { sheet, reading } = recordsAsSheet(items, options);
  return readSheets([sheet], reading, onProgress);
}
