import { createReadStream } from "node:fs";
import { parseArgs } from "node:util";
import { InputError, type Problem } from "@/lib/exact/input-error";
import { cellAddress } from "@/lib/files/address";
import { figureTitle, type Drawing } from "@/lib/files/drawing";
import { checkLimit } from "@/lib/files/limits";
import {
  isFileError,
  POINT_AT_BLOCKS,
  POINT_AT_IT,
  QUESTION_IDS,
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
import { readSuppliers } from "@/lib/files/readers/suppliers";
import { parsePlace } from "@/lib/files/sheet";
import { errorCode } from "@/lib/platform/setup-error";

type Reader = (bytes: Uint8Array, options: ReadOptions) => ReadResult<unknown>;

const READERS = new Map<string, Reader>([
  ["fx", readFx],
  ["eligibility", readEligibility],
  ["election", readElection],
  ["fuel", readFuel],
  ["pool-prices", readPoolPrices],
  ["suppliers", readSuppliers],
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
  coalSettlement: { name: "coal-settlement", allowed: ["mean", "leave-out"] },
  dateCells: { name: "date-cells", allowed: ["swapped", "as-stored"] },
  midnight: { name: "midnight", allowed: ["starts-day-before", "ends-day-after", "as-written"] },
  firstPeriod: { name: "first-period", allowed: ["00:00", "23:00", "06:00"] },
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

function parsePairs(flag: string, form: string, pairs: string[] = []): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const cut = pair.lastIndexOf("=");
      if (cut < 0) throw InputError.at(flag, `must be ${form}`);
      return [pair.slice(0, cut), pair.slice(cut + 1).trim()];
    }),
  );
}

function parseCommand(args: string[]): { positionals: string[]; options: ReadOptions } {
  const flags = Object.values(FLAGS).map(({ name }) => [name, { type: "string" }] as const);
  const { positionals, values } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...Object.fromEntries(flags),
      column: { type: "string", multiple: true },
      point: { type: "string", multiple: true },
      explain: { type: "boolean" },
    },
  });
  const options: ReadOptions = {
    columns: parsePairs("--column", 'HEADING=MEANING, such as "Px=Settle"', values.column),
    points: parsePairs("--point", 'RANGE=MEANING, such as "B2:E2=quarters"', values.point),
    explain: values.explain,
  };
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
function advice({ problems, questions, unmapped, drawing }: FileError): Problem[] {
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
  const unknown = parsePlace(problems.find(({ message }) => message.endsWith(POINT_AT_IT))?.field ?? "");
  if (unknown)
    lines.push(
      `Say which it is with --point "${cellAddress(unknown.row ?? 0, unknown.column ?? 0)}=Gas", or Coal, or Carbon.`,
    );
  else if (problems.some(({ message }) => message.endsWith(POINT_AT_BLOCKS)))
    lines.push('Say which fuel a block is with --point "RANGE=Gas", or Coal, or Carbon.');
  else if (drawing?.meanings.length && drawing.figures.length === 0 && questions.length === 0)
    lines.push(
      `Say where things are with --point "RANGE=MEANING". The meanings are: ${drawing.meanings.join(", ")}.`,
    );
  return lines.map((message) => ({ field: "", message }));
}

function explained(drawing: Drawing | undefined): object[] {
  if (!drawing) throw InputError.at("--explain", "needs a file with cells, such as CSV or a workbook");
  return drawing.figures.map(({ sheet, row, column, value, name, part }) => ({
    ...(sheet !== null && { sheet }),
    cell: cellAddress(row, column),
    value,
    figure: figureTitle({ name, part }),
  }));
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
    const { rows, notices, drawing } = read(bytes, options);
    const lines = options.explain ? explained(drawing) : rows;
    for (const notice of notices) console.error(notice);
    console.log(`[\n${lines.map((line) => `  ${JSON.stringify(line)}`).join(",\n")}\n]`);
  } catch (error) {
    throw isFileError(error) ? new InputError([...error.problems, ...advice(error)]) : error;
  }
}
