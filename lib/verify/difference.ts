import { keyOf, SECTIONS, type Sections } from "./round-file";

/** Ends a check: the file does not agree with itself or with the rules. */
export class Difference extends Error {
  override readonly name = "Difference";
}

const MAX_SHOWN = 160;

function show(value: unknown): string {
  const text = value === undefined ? "nothing" : JSON.stringify(value);
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

interface Mismatch {
  path: string[];
  stated: unknown;
  expected: unknown;
}

function firstMismatch(stated: unknown, expected: unknown): Mismatch | null {
  if (stated === expected) return null;
  if (!isNested(stated) || !isNested(expected) || Array.isArray(stated) !== Array.isArray(expected))
    return { path: [], stated, expected };
  const [left, right] = [
    new Map<string, unknown>(Object.entries(stated)),
    new Map<string, unknown>(Object.entries(expected)),
  ];
  for (const key of new Set([...right.keys(), ...left.keys()])) {
    const inner = firstMismatch(left.get(key), right.get(key));
    if (inner) return { ...inner, path: [key, ...inner.path] };
  }
  return null;
}

/** Who says each side, as in "the file has" and "the rules give". */
type Voices = readonly [stated: string, expected: string];

export const FILE_AND_LOG: Voices = ["the file has", "the log has"];
export const FILE_AND_RULES: Voices = ["the file has", "the log and the rules give"];
export const LOG_AND_RULES: Voices = ["the log has", "the rules give"];

export function requireSame(what: string, stated: unknown, expected: unknown, voices: Voices): void {
  const mismatch = firstMismatch(stated, expected);
  if (!mismatch) return;
  const place = [what, mismatch.path.join(".")].filter(Boolean).join(", ");
  throw new Difference(
    `${place}: ${voices[0]} ${show(mismatch.stated)}, but ${voices[1]} ${show(mismatch.expected)}.`,
  );
}

/** The same records, each once. Their order means nothing. */
export function requireSameRecords(
  section: keyof Sections,
  stated: object[],
  expected: object[],
  voices: Voices,
): void {
  const { noun } = SECTIONS[section];
  const unmatched = new Map(expected.map((item) => [keyOf(section, item), item]));
  const seen = new Set<string>();
  for (const item of stated) {
    const key = keyOf(section, item);
    if (seen.has(key)) throw new Difference(`${noun} ${key} is in the file twice.`);
    if (!unmatched.has(key))
      throw new Difference(`${noun} ${key} is in the file, but does not follow from the log.`);
    requireSame(`${noun} ${key}`, item, unmatched.get(key), voices);
    unmatched.delete(key);
    seen.add(key);
  }
  const [missing] = unmatched.keys();
  if (missing !== undefined)
    throw new Difference(`${noun} ${missing} follows from the log, but is not in the file.`);
}
