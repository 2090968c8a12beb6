import { z } from "zod";
import { imbalanceInput, PERIOD_PRICES, type PeriodPrice } from "@/lib/calculators/imbalance/input";
import { dmatOn } from "@/lib/calculators/tagging/elexon";
import { MAX_SETTLEMENT_PERIOD } from "@/lib/calculators/tagging/input";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, isZero, type DecimalText } from "@/lib/exact/decimal";
import { formatCount } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { parseExactJson } from "@/lib/exact/json";
import { nonNegativeDecimal, parseInput } from "@/lib/exact/schemas";
import { openFile } from "../open-file";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { findLists } from "../rows/list";
import type { List } from "../rows/list-row";
import type { Sheet } from "../sheet";
import { isRecord, recordsAsSheet } from "./stack-json";
import {
  POUNDS_PER_MWH,
  readAction,
  STACK_FIELDS,
  type StackAction,
  type StackKey,
  type StackRow,
} from "./stack-row";

/**
 * One settlement period, as an input of `calc imbalance`. With a date it has that day's DMAT and a BRL of zero,
 * and is an input of `calc tagging` too.
 */
export interface StackPeriod extends Partial<
  Record<PeriodPrice | "dmat" | "brl" | "par" | "rpar", DecimalText | null>
> {
  settlementDate?: IsoDate;
  settlementPeriod?: number;
  actions: StackAction[];
}

const LAYOUT = {
  fields: STACK_FIELDS,
  accepts: (has: (key: StackKey) => boolean): boolean => has("price"),
  expected: "the columns Volume and Price",
};

const commandInput = imbalanceInput
  .extend({ brl: nonNegativeDecimal.optional() })
  .transform((period): StackPeriod => ({
    ...period,
    actions: period.actions.map((action) => (action.price === null ? { ...action, unpriced: true } : action)),
  }));

function parsePeriod(text: string): number | null {
  const period = Number(/^(?:sp ?)?(\d+)(?:[.,]0+)?$/i.exec(text)?.[1]);
  return period >= 1 && period <= MAX_SETTLEMENT_PERIOD ? period : null;
}

/** A period's own prices may stand in any of its rows. Insights gives zero in the rows that one does not touch. */
function readPeriodPrices(row: StackRow, period: StackPeriod): void {
  for (const key of PERIOD_PRICES) {
    const [earlier, price] = [period[key], row.number(key, { unit: POUNDS_PER_MWH })];
    if (price === null) continue;
    if (!earlier || isZero(earlier)) period[key] = price;
    else if (!isZero(price) && !dec(price).eq(earlier))
      row.problem(key, `${STACK_FIELDS[key].label} is ${price} here, but ${earlier} earlier in the period`);
  }
}

function readPeriodOf(row: StackRow, { columns }: List<StackKey>): Omit<StackPeriod, "actions"> {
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
  for (const list of findLists<StackKey>(sheets, LAYOUT, reading)) {
    list.rows.forEach((row, done) => {
      if (done % PROGRESS_EVERY_ROWS === 0) onProgress?.(done, list.rows.length);
      const when = readPeriodOf(row, list);
      const action = readAction(row);
      if (!action) return;
      const key = periodKey(when);
      const period = periods.get(key) ?? { ...when, actions: [] };
      periods.set(key, period);
      period.actions.push(action);
      readPeriodPrices(row, period);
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
  const unpriced = inOrder.flatMap(({ actions }) => actions.filter(({ price }) => price === null)).length;
  if (unpriced > 0) {
    reading.notice(
      `${formatCount(unpriced, "action has", "actions have")} no price. Today's rules rank such actions dearest, and the annex leaves them out.`,
    );
  }
  return reading.finish(inOrder, "actions");
}

/** Elexon's settlement stack as CSV, XLSX or Insights JSON, any list of volumes and prices, or an input of `calc`. */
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
      rows: Array.isArray(json) ? parseInput(z.array(commandInput), json) : [parseInput(commandInput, json)],
      notices: [],
    };
  }
  const { sheet, reading } = recordsAsSheet(items, options);
  return readSheets([sheet], reading, onProgress);
}
