import { readFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { z } from "zod";
import { InputError } from "@/lib/exact/input-error";
import { parseInput } from "@/lib/exact/schemas";
import { errorCode } from "@/lib/platform/setup-error";
import { heldHash, verifyRound, type Verdict } from "@/lib/verify/verify-round";

const OPTIONS = {
  hash: { type: "string", multiple: true },
  live: { type: "boolean" },
  sample: { type: "boolean" },
} as const;

const READ_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "is a folder",
  EACCES: "may not be read",
};

async function readRoundFile(path: string): Promise<unknown> {
  try {
    return JSON.parse((await readFile(path, "utf8")).replace(/^\uFEFF/, ""));
  } catch (error) {
    if (error instanceof SyntaxError)
      throw InputError.at(path, "is not a round file, or was cut short: it is not valid JSON");
    throw InputError.at(path, READ_FAULTS[errorCode(error) ?? ""] ?? `could not be read (${String(error)})`);
  }
}

function print(subject: string, verdict: Verdict): void {
  // A file's text must not be able to drive the terminal.
  const plain = (text: string): string => text.replace(/\p{Cc}/gu, " ");
  if (verdict.agrees) {
    const lines = [...verdict.checked, ...verdict.cautions.map((caution) => `Note: ${caution}`)];
    console.log([`${subject}: verified.`, ...lines.map((line) => `  ${plain(line)}`)].join("\n"));
  } else {
    console.error(`${subject}: NOT verified. The first difference:\n  ${plain(verdict.difference)}`);
    process.exitCode = 1;
  }
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [path, extra] = positionals;
  if (extra) throw InputError.at("", "Name one round file.\nUsage: dc-desk verify [FILE]");
  const hashes = (values.hash ?? []).map(
    (hash) => parseInput(z.object({ "--hash": heldHash }), { "--hash": hash })["--hash"],
  );
  if (path !== undefined) return print(path, await verifyRound(await readRoundFile(path), hashes));

  // Loaded only here, so that checking a file starts no database code.
  const { withDatabase } = await import("./database");
  const { checkDatabase } = await import("@/lib/operations/reports/check-database");
  for (const [subject, verdict] of await withDatabase(values, () => checkDatabase(hashes)))
    print(subject, verdict);
}
