import { createReadStream } from "node:fs";
import { parseArgs } from "node:util";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { calcDecrements } from "@/lib/calculators/decrements/calc";
import { calcInverseDecrements } from "@/lib/calculators/decrements/inverse";
import { GILT_CALCULATIONS } from "@/lib/calculators/gilts/calc";
import { calcImbalance } from "@/lib/calculators/imbalance/calc";
import { calcPlan } from "@/lib/calculators/planner/calc";
import { calcTagging } from "@/lib/calculators/tagging/calc";
import { InputError, isInputError, type Problem } from "@/lib/exact/input-error";
import { errorCode } from "@/lib/platform/setup-error";
import { calcCover, calcStrike, calcSubscription } from "@/lib/rules/calc";
import { calcMargin, calcSettlement } from "@/lib/settlement/calc";
import { readJsonInputs, type JsonInput } from "./json-inputs";

type Calculation = (input: unknown) => unknown;

const CALCULATIONS = new Map<string, Calculation>([
  ["subscription", calcSubscription],
  ["strike", calcStrike],
  ["cover", calcCover],
  ["plan", calcPlan],
  ["settlement", calcSettlement],
  ["margin", calcMargin],
  ["tagging", calcTagging],
  ["imbalance", calcImbalance],
  ["decrements", calcDecrements],
  ["decrements-inverse", calcInverseDecrements],
  ...GILT_CALCULATIONS,
]);

const MAX_PROBLEMS = 100;
const BLOCK_LENGTH = 2 ** 18;
const UNREADABLE = new Map([
  ["ENOENT", "there is no such file"],
  ["ENOTDIR", "there is no such file"],
  ["EISDIR", "is a folder, not a file"],
  ["EACCES", "you do not have permission to read it"],
]);

async function* readChunks(file: string): AsyncGenerator<Uint8Array> {
  try {
    yield* file === "-" ? process.stdin : createReadStream(file);
  } catch (error) {
    const message = UNREADABLE.get(errorCode(error) ?? "");
    throw message ? InputError.at(file, message) : error;
  }
}

function calculateOne(calculate: Calculation, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw InputError.at("", "An input must be a JSON object.");
  }
  return calculate(value);
}

/**
 * The output, in blocks. None may be printed until the last input has proved good, and a year of tagging
 * writes over 200 MB, so the blocks wait compressed.
 */
async function calculateAll(calculate: Calculation, inputs: AsyncIterable<JsonInput>): Promise<Buffer[]> {
  const blocks: Buffer[] = [];
  const problems: Problem[] = [];
  let text = "";
  let ending = "[]\n";
  for await (const { index, value } of inputs) {
    try {
      const result = calculateOne(calculate, value);
      if (index === null) text = JSON.stringify(result, null, 2);
      else text += (index === 0 ? "[\n" : ",\n") + JSON.stringify(result);
      ending = index === null ? "\n" : "\n]\n";
    } catch (error) {
      if (!isInputError(error)) throw error;
      for (const { field, message } of error.problems) {
        problems.push({ field: index === null ? field : `[${index}]${field && `.${field}`}`, message });
      }
      if (problems.length > MAX_PROBLEMS) {
        const more = { field: "", message: `Only the first ${MAX_PROBLEMS} problems are shown.` };
        throw new InputError([...problems.slice(0, MAX_PROBLEMS), more]);
      }
    }
    if (text.length >= BLOCK_LENGTH) {
      blocks.push(deflateRawSync(text, { level: 1 }));
      text = "";
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return [...blocks, deflateRawSync(text + ending, { level: 1 })];
}

/** Resolves once the reader has taken the bytes: to false if it has gone. */
function print(bytes: Buffer): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(bytes, (error) => resolve(!error)));
}

export async function run(args: string[]): Promise<void> {
  const [name, file, ...extra] = parseArgs({ args, allowPositionals: true }).positionals;
  const names = `NAME is one of: ${[...CALCULATIONS.keys()].join(", ")}.`;
  if (!name || !file || extra.length > 0) throw InputError.at("", `Usage: dc-desk calc NAME FILE\n${names}`);
  const calculate = CALCULATIONS.get(name);
  if (!calculate) throw InputError.at("", `There is no calculation "${name}". ${names}`);

  for (const block of await calculateAll(calculate, readJsonInputs(readChunks(file)))) {
    if (!(await print(inflateRawSync(block)))) return;
  }
}
