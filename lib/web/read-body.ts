import { formatNumber } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { countJsonValues, parseExactJson } from "@/lib/exact/json";
import { OperationError } from "@/lib/ledger/base/errors";
import { FORM_SECONDS, JSON_LIMITS, tooSlow } from "@/lib/platform/body-limits";
import { splitForm, type SentForm } from "./split-form";

/** A thousand quotes are the most that any command takes. */
const MAX_VALUES = 10_000;
/** A round has at most 60 cells. */
const MAX_GRID_VALUES = 200;

function hasMoreValuesThan(most: number, tree: unknown): boolean {
  const values = [tree];
  for (const value of values) {
    if (values.length > most) return true;
    if (typeof value === "object" && value !== null) values.push(...(Object.values(value) as unknown[]));
  }
  return false;
}

async function readBody(request: Request, maxBytes: number): Promise<Buffer<ArrayBuffer>> {
  const tooLarge = (): Error =>
    new OperationError(
      "too-large",
      `The request is larger than ${formatNumber(Math.floor(maxBytes / 1024))} KB.`,
    );
  const length = Number(request.headers.get("content-length") ?? maxBytes);
  if (length > maxBytes) throw tooLarge();
  // Only the part that is written to takes up memory.
  const body = Buffer.allocUnsafe(length);
  const reader = request.body?.getReader();
  let size = 0;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    if (size + part.value.length > length) throw tooLarge();
    body.set(part.value, size);
    size += part.value.length;
  }
  return body.subarray(0, size);
}

/** The front has timed it already. A timer here could refuse a whole election because this process was busy. */
export async function readJson(request: Request, maxBytes = JSON_LIMITS.maxBytes): Promise<unknown> {
  return parseJson((await readBody(request, maxBytes)).toString());
}

/** Values are counted before any is read or checked, since each costs far more than its few bytes. */
export function parseJson(text: string): unknown {
  if (text.length > JSON_LIMITS.maxBytes || countJsonValues(text) > MAX_VALUES)
    throw new OperationError(
      "too-large",
      `The request has more than ${formatNumber(MAX_VALUES)} values or ${JSON_LIMITS.maxBytes / 1024} KB of JSON.`,
    );
  let body: unknown;
  try {
    body = parseExactJson(text);
  } catch {
    throw InputError.at("", "The request's body is not JSON.");
  }
  // Cells at zero are stored with an election, even where they are not on offer.
  const { percent } = Object(body) as { percent?: unknown };
  if (hasMoreValuesThan(MAX_GRID_VALUES, percent))
    throw InputError.at(
      "percent",
      `must have at most ${MAX_GRID_VALUES} values: leave out the cells that are not on offer`,
    );
  return body;
}

export async function readForm(request: Request, maxBytes: number): Promise<SentForm> {
  let timer: NodeJS.Timeout | undefined;
  const bytes = await new Promise<Buffer<ArrayBuffer>>((resolve, reject) => {
    timer = setTimeout(() => reject(InputError.at("", tooSlow(FORM_SECONDS))), FORM_SECONDS * 1000);
    readBody(request, maxBytes).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
  return splitForm(bytes, request.headers.get("content-type") ?? "");
}
