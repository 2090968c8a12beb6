import { z } from "zod";
import { InputError } from "@/lib/exact/input-error";
import { decodeText } from "@/lib/files/open/decode-text";

/** What a calculator keeps. Raise the version when older saves would no longer open as they were. */
export interface SaveFormat<Data> {
  /** The calculator's address under /tools. */
  id: string;
  version: number;
  /** The shape only: work that has errors in it can be saved too. */
  schema: z.ZodType<Data>;
}

const FORMAT = "dc-desk-calculator";
const envelope = z.object({
  format: z.literal(FORMAT),
  calculator: z.string().max(40),
  version: z.int(),
  data: z.unknown(),
});

function refuse(message: string): never {
  throw InputError.at("", message);
}

export function encodeWork<Data>({ id, version }: SaveFormat<Data>, data: Data): string {
  return JSON.stringify({ format: FORMAT, calculator: id, version, data });
}

export function decodeWork<Data>(
  { id, version, schema }: SaveFormat<Data>,
  content: string | Uint8Array,
): Data {
  const text = typeof content === "string" ? content : decodeText(content).text;
  const foreign = "This is not work saved by a DC Desk calculator.";
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    refuse(
      text.slice(0, 200).includes(FORMAT)
        ? "The saved work is damaged: it is cut short or has been edited."
        : foreign,
    );
  }
  const saved = envelope.safeParse(json).data ?? refuse(foreign);
  if (saved.calculator !== id) refuse(`This was saved by the ${saved.calculator} calculator. Open it there.`);
  if (saved.version !== version) {
    refuse(
      `This was saved by ${saved.version > version ? "a newer" : "an older"} version of DC Desk, and cannot be opened here.`,
    );
  }
  const parsed = schema.safeParse(saved.data);
  if (parsed.success) return parsed.data;
  return refuse(
    `The saved work is damaged: ${parsed.error.issues[0]?.path.map(String).join(".") || "its data"} is missing or is of the wrong kind.`,
  );
}

function prefixOf(id: string): string {
  return `${FORMAT}/${id}/`;
}

/** A browser may forbid storage altogether, which is the same as having no saves. */
export function savedNames(id: string): string[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefixOf(id)));
    return keys.map((key) => key.slice(prefixOf(id).length)).sort();
  } catch {
    return [];
  }
}

export function storeWork(id: string, name: string, text: string): void {
  try {
    localStorage.setItem(prefixOf(id) + name, text);
  } catch {
    refuse("This browser has no room for it, or does not allow saving. Save it as a file instead.");
  }
}

export function storedWork(id: string, name: string): string {
  return localStorage.getItem(prefixOf(id) + name) ?? refuse(`"${name}" is no longer saved in this browser.`);
}

export function deleteWork(id: string, name: string): void {
  localStorage.removeItem(prefixOf(id) + name);
}
