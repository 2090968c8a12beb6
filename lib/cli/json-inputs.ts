import { InputError } from "@/lib/exact/input-error";
import { notJson, parseExactJson } from "@/lib/exact/json";

export interface JsonInput {
  /** Its place in the file's array, or null if the file holds only this. */
  index: number | null;
  value: unknown;
}

const MAX_INPUT_MB = 256;

/** Cuts a top-level array into its items as the text arrives, so that only one is in memory at a time. */
class JsonInputs {
  private place: "start" | "single" | "array" | "after-array" = "start";
  private pending = "";
  private depth = 0;
  private inString = false;
  private escaped = false;
  private line = 1;
  private pendingLine = 1;
  private count = 0;

  /** The items that this text completes. */
  *push(text: string): Generator<JsonInput> {
    let from = 0;
    for (let at = 0; at < text.length && this.place !== "single"; at += 1) {
      const char = text.charAt(at);
      if (char === "\n") this.line += 1;
      if (this.place === "array") {
        if (!this.endsItem(char)) continue;
        const json = this.pending + text.slice(from, at);
        const isEmptyArray = char === "]" && this.count === 0 && json.trim() === "";
        if (json.trim() === "" && !isEmptyArray) throw notJson(this.line, `nothing comes before "${char}"`);
        if (!isEmptyArray) yield { index: this.count++, value: parseExactJson(json, this.pendingLine) };
        if (char === "]") this.place = "after-array";
      } else if (/\s/.test(char)) {
        continue;
      } else if (this.place === "after-array") {
        throw notJson(this.line, "there is more after the closing bracket");
      } else {
        this.place = char === "[" ? "array" : "single";
      }
      from = this.place === "single" ? at : at + 1;
      this.pending = "";
      this.pendingLine = this.line;
    }
    if (this.place === "single" || this.place === "array") this.pending += text.slice(from);
    if (this.pending.length > MAX_INPUT_MB * 2 ** 20) {
      throw InputError.at(`line ${this.pendingLine}`, `one input must be smaller than ${MAX_INPUT_MB} MB`);
    }
  }

  /** The file's only input, if it was not an array. */
  end(): JsonInput[] {
    if (this.place === "start") throw InputError.at("", "The file is empty.");
    if (this.place === "after-array") return [];
    if (this.place === "single")
      return [{ index: null, value: parseExactJson(this.pending, this.pendingLine) }];
    if (this.pending.trim() !== "") parseExactJson(this.pending, this.pendingLine);
    throw notJson(this.line, "the file ends before its closing bracket");
  }

  private endsItem(char: string): boolean {
    if (this.escaped) this.escaped = false;
    else if (char === '"') this.inString = !this.inString;
    else if (this.inString) this.escaped = char === "\\";
    else if (this.depth === 0 && (char === "," || char === "]")) return true;
    else if (char === "{" || char === "[") this.depth += 1;
    else if (char === "}" || char === "]") this.depth -= 1;
    return false;
  }
}

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return (first === 0xff && second === 0xfe) || second === 0 ? "utf-16le" : "utf-8";
}

/** The inputs in a stream of UTF-8 or UTF-16 JSON, with or without a byte-order mark. */
export async function* readJsonInputs(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<JsonInput> {
  const inputs = new JsonInputs();
  let decoder: TextDecoder | undefined;
  const decode = (bytes?: Uint8Array): string => {
    try {
      return decoder?.decode(bytes, { stream: bytes !== undefined }) ?? "";
    } catch {
      throw InputError.at("", "The file is not UTF-8 or UTF-16 text. Save it as UTF-8 JSON.");
    }
  };
  for await (const bytes of chunks) {
    decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true });
    yield* inputs.push(decode(bytes));
  }
  yield* inputs.push(decode());
  yield* inputs.end();
}
