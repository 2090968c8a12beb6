import { dec, MAX_DIGITS, roundNearest } from "@/lib/exact/decimal";
import { InputError } from "@/lib/exact/input-error";
import { columnLetters } from "../address";
import { checkLimit } from "../limits";
import type { Question, ReadOptions } from "../read-options";
import { Reading } from "../reading";
import type { RawCell, Sheet } from "../sheet";

const MAX_FIELDS = 100;
const MAX_PLACES = 15;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Names a place in the sheet as the record and field that it came from. */
class RecordsReading extends Reading {
  constructor(
    options: ReadOptions,
    private readonly fields: string[],
  ) {
    super(options);
  }

  override problem(place: string, message: string, question?: Question): null {
    const [, row, letters] = /^Row (\d+)(?:, column (\w+))?$/.exec(place) ?? [];
    const field = this.fields.find((_, column) => columnLetters(column) === letters);
    const record = Number(row) > 1 ? `Record ${Number(row) - 1}` : "";
    return super.problem([record, field].filter(Boolean).join(", "), message, question);
  }
}

function cellOf(value: unknown, reading: Reading): RawCell {
  const text =
    typeof value === "number"
      ? dec(value).toFixed()
      : typeof value === "string"
        ? value
        : JSON.stringify(value ?? "");
  if (!/^-?\d+\.\d+$/.test(text)) return value === null || value === undefined ? "" : text;
  // A program's division or rounding noise can run to more digits than any figure here may have.
  if (text.length <= MAX_DIGITS) return { type: "number", text };
  reading.notice(`Figures of more than ${MAX_DIGITS} digits were rounded to ${MAX_PLACES} decimal places.`);
  return { type: "number", text: roundNearest(text, MAX_PLACES).toFixed() };
}

/** The records of Insights replies, `{"data": [...]}`, or of a bare list, laid out as the CSV has them. */
export function recordsAsSheet(items: unknown[], options: ReadOptions): { sheet: Sheet; reading: Reading } {
  const records = items.flatMap((item): unknown[] =>
    isRecord(item) && Array.isArray(item.data) ? item.data : [item],
  );
  checkLimit("rows", records.length, options.limits);
  if (records.length === 0) throw InputError.at("", "The file has no actions in it.");
  if (!records.every(isRecord)) {
    throw InputError.at(
      `Record ${records.findIndex((record) => !isRecord(record)) + 1}`,
      "is not an action with a volume and a price",
    );
  }
  const names = new Set<string>();
  for (const record of records) for (const name of Object.keys(record)) names.add(name);
  const fields = [...names].slice(0, MAX_FIELDS);
  checkLimit("cells", records.length * fields.length, options.limits);
  const reading = new RecordsReading(options, fields);
  const rows = records.map((record) => fields.map((field) => cellOf(record[field], reading)));
  return { sheet: { name: null, rows: [fields, ...rows] }, reading };
}
