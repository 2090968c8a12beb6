import { dec } from "@/lib/exact/decimal";
import { InputError, isInputError } from "@/lib/exact/input-error";
import { parseExactJson } from "@/lib/exact/json";
import type { PricePeriod } from "@/lib/settlement/periods";
import { listVocabulary } from "../layouts";
import { checkLimit, isLimitError } from "../limits";
import { filesZipped, openFile } from "../open-file";
import { sheetQuestion } from "../questions";
import { isFileError, type ReadOptions, type ReadResult } from "../read-options";
import { Reading } from "../reading";
import type { RawCell, Sheet } from "../sheet";
import { hasList } from "../tables/find-lists";
import { reportUnreadSheets, sheetsToRead } from "../tables/sheets";
import { POOL_LAYOUT } from "./pool-prices-columns";
import { addSemopxPrices, isSemopx } from "./pool-prices-semopx";
import { PriceSeries } from "./pool-prices-series";
import { addTablePrices, firstTimedRow } from "./pool-prices-table";
import { addXmlPrices } from "./pool-prices-xml";
import { otherZonesDropper } from "./pool-prices-zones";

const MAX_FIELDS = 50;

function toCell(value: unknown): RawCell {
  if (typeof value === "number") return { type: "number", text: dec(value).toFixed() };
  return typeof value === "string" ? value : "";
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const fieldsOf = (value: unknown): Map<string, unknown> => new Map(Object.entries(value ?? {}));

/** SEMOpx's JSON has the rows of its CSV, in blocks. Any other is a list of records, bare or under one name. */
function jsonAsSheet(text: string, options: ReadOptions): Sheet {
  const json = parseExactJson(text);
  const top = fieldsOf(Array.isArray(json) ? { json } : json);
  if (top.has("rows") && top.has("AreaSet")) {
    const rows = [...listOf(top.get("AreaSet")), ...listOf(top.get("rows")).flatMap(listOf)];
    return { name: null, rows: rows.map((row) => listOf(row).map(toCell)) };
  }
  const [list, ...more] = [...top.values()].filter(Array.isArray).map(listOf);
  if (!list || more.length > 0) {
    throw InputError.at("", "The JSON is neither SEMOpx’s market results nor one list of times and prices.");
  }
  checkLimit("rows", list.length, options.limits);
  const records = list.map(fieldsOf);
  const names = [...new Set(records.flatMap((record) => [...record.keys()]))].slice(0, MAX_FIELDS);
  return {
    name: null,
    rows: [names, ...records.map((record) => names.map((name) => toCell(record.get(name))))],
  };
}

function chooseSheet(all: Sheet[], reading: Reading): Sheet | null {
  const vocabulary = listVocabulary(POOL_LAYOUT);
  const sheets = sheetsToRead(all, vocabulary, reading);
  if (sheets.length < 2) return sheets[0] ?? null;
  const timed = sheets.filter((sheet) => isSemopx(sheet) || firstTimedRow(sheet) >= 0);
  const [chosen = sheets[0], ...rivals] =
    timed.length > 0 ? timed : sheets.filter((sheet) => hasList(sheet, POOL_LAYOUT, reading.options));
  if (!chosen) return null;
  if (rivals.length === 0) {
    reportUnreadSheets(sheets, [chosen], vocabulary, reading);
    return chosen;
  }
  const names = [chosen, ...rivals].map(({ name }) => name ?? "");
  return reading.problem("", "More than one sheet has times in it.", sheetQuestion(names));
}

function readOne(bytes: Uint8Array, options: ReadOptions): ReadResult<PricePeriod> {
  const series = new PriceSeries(new Reading(options));
  const file = openFile(bytes, options, otherZonesDropper(series));
  if (file.format === "xml") addXmlPrices(file.text, series);
  else {
    const sheet =
      file.format === "sheets" ? chooseSheet(file.sheets, series.reading) : jsonAsSheet(file.text, options);
    if (sheet) (isSemopx(sheet) ? addSemopxPrices : addTablePrices)(sheet, series);
  }
  return series.finish();
}

/**
 * Irish day-ahead prices in euro, oldest first: from SEMOpx, from ENTSO-E, or from any table of time and price.
 * A zip may hold many such files, and an answer then stands for all of them.
 */
export function readPoolPrices(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<PricePeriod> {
  const files = filesZipped(bytes, options);
  if (files.length === 0) return readOne(bytes, options);
  const reading = new Reading(options);
  const series = new PriceSeries(reading);
  let count = 0;
  for (const [name, unpack] of files) {
    try {
      const { rows, notices } = readOne(unpack(), options);
      checkLimit("rows", (count += rows.length), options.limits);
      for (const notice of notices) reading.notice(`${name}: ${notice}`);
      for (const { start, minutes, price } of rows) series.add(name, Date.parse(start), minutes, price);
    } catch (error) {
      if (!isInputError(error) || isLimitError(error)) throw error;
      const questions = isFileError(error) ? error.questions : [];
      error.problems.forEach(({ field, message }, index) =>
        reading.problem([name, field].filter(Boolean).join(", "), message, questions[index]),
      );
    }
  }
  return series.finish();
}
