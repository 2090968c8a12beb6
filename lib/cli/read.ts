import { createReadStream } from "node:fs";
import { parseArgs } from "node:util";
import { InputError, type Problem } from "@/lib/exact/input-error";
import { checkLimit } from "@/lib/files/limits";
import {
  isFileError,
  QUESTION_IDS,
  type ColumnMapping,
  type FileError,
  type QuestionId,
  type ReadOptions,
  type ReadResult,
} from "@/lib/files/read-options";
import { readAuction } from "@/lib/files/readers/auction";
import { readElection } from "@/lib/files/readers/election";
import { readEligibility } from "@/lib/files/readers/eligibility";
import { readFormulae } from "@/lib/files/readers/formulae";
import { readFuel } from "@/lib/files/readers/fuel";
import { readFx } from "@/lib/files/readers/fx";
import { readGilts } from "@/lib/files/readers/gilts";
import { readPoolPrices } from "@/lib/files/readers/pool-prices";
import { readStack } from "@/lib/files/readers/stack";
import { errorCode } from "@/lib/platform/setup-error";

type Reader = (bytes: Uint8Array, options: ReadOptions) => ReadResult<unknown>;

const READERS = new Map<string, Reader>([
  ["fx", readFx],
  ["eligibility", readEligibility],
  ["election", readElection],
  ["fuel", readFuel],
  ["pool-prices", readPoolPrices],
  ["formulae", readFormulae],
  ["stack", readStack],
  ["auction", readAuction],
  ["gilts", readGilts],
]);

const FLAGS: Record<QuestionId, { name: string; allowed?: string[] }> = {
  decimalMark: { name: "decimal-mark", allowed: ["point", "comma"] },
  dateOrder: { name: "date-order", allowed: ["day-first", "month-first"] },
  sheet: { name: "sheet" },
  encoding: { name: "encoding" },
  supplier: { name: "supplier" },
  fuel: { name: "fuel" },
  date: { name: "date" },
  timeZone: { name: "time-zone", allowed: ["irish", "cet", "utc"] },
  periodMinutes: { name: "period-minutes", allowed: ["15", "30", "60"] },
};

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "does not exist",
  EISDIR: "is a folder",
  EACCES: "may not be read",
};

/** Stops at the limit, so that a huge file or an endless pipe costs no memory. */
async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of (file === "-"
      ? process.stdin
      : createReadStream(file)) as AsyncIterable<Buffer>) {
      checkLimit("fileBytes", (length += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    const code = errorCode(error);
    throw code ? InputError.at(file, FILE_FAULTS[code] ?? `cannot be read (${code})`) : error;
  }
  return Buffer.concat(chunks);
}

function parseMapping(pairs: string[]): ColumnMapping {
  return Object.fromEntries(
    pairs.map((pair) => {
      const cut = pair.lastIndexOf("=");
      if (cut < 0) throw InputError.at("--column", 'must be HEADING=MEANING, such as "Px=Settle"');
      return [pair.slice(0, cut), pair.slice(cut + 1).trim()];
    }),
  );
}

function parseCommand(args: string[]): { positionals: string[]; options: ReadOptions } {
  const flags = Object.values(FLAGS).map(({ name }) => [name, { type: "string" }] as const);
  const { positionals, values } = parseArgs({
    args,
    allowPositionals: true,
    options: { ...Object.fromEntries(flags), column: { type: "string", multiple: true } },
  });
  const options: ReadOptions = { columns: parseMapping(values.column ?? []) };
  for (const id of QUESTION_IDS) {
    const { name, allowed } = FLAGS[id];
    const answer = (values as Record<string, unknown>)[name];
    if (typeof answer !== "string") continue;
    if (allowed && !allowed.includes(answer))
      throw InputError.at(`--${name}`, `must be ${allowed.join(" or ")}`);
    options[id] = answer;
  }
  return { positionals, options };
}

/** What the upload screen would ask, as the flags that answer it. */
function advice({ questions, unmapped }: FileError): Problem[] {
  const lines = questions.map(({ id, text, choices }) => {
    const flag = `--${FLAGS[id].name}`;
    const answers = choices?.map(({ value, label }) =>
      label === value ? `${flag} "${value}"` : `${flag} ${value} for ${label}`,
    );
    return `${text} Answer with ${answers?.join(", or ") ?? flag}.`;
  });
  if (unmapped)
    lines.push(
      `Map a heading with --column "HEADING=MEANING". The meanings are: ${unmapped.choices.join(", ")}, ignore.`,
    );
  return lines.map((message) => ({ field: "", message }));
}

export async function run(args: string[]): Promise<void> {
  const { positionals, options } = parseCommand(args);
  const [kind, file, ...extra] = positionals;
  const kinds = `KIND is one of: ${[...READERS.keys()].join(", ")}.`;
  if (!kind || !file || extra.length > 0) throw InputError.at("", `Usage: dc-desk read KIND FILE\n${kinds}`);
  const read = READERS.get(kind);
  if (!read) throw InputError.at("", `There is no kind of file "${kind}". ${kinds}`);

  const bytes = await readBytes(file);
  try {
    const { rows, notices } = read(bytes, options);
    for (const notice of notices) console.error(notice);
    console.log(`[\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(",\n")}\n]`);
  } catch (error) {
    throw isFileError(error) ? new InputError([...error.problems, ...advice(error)]) : error;
  }
}
