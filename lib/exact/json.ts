import { dec } from "./decimal";
import { InputError } from "./input-error";

const MAX_PLAIN_EXPONENT = 100;
const MAY_LOSE_DIGITS = /\d[\d.]{15}|\d[eE][+-]?\d{3}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE]([+-]?\d+))?/g;

function quoteIfLong(token: string, exponent: string | undefined): string {
  if (token.startsWith('"') || !MAY_LOSE_DIGITS.test(token)) return token;
  if (Math.abs(Number(exponent ?? 0)) > MAX_PLAIN_EXPONENT) return `"${token}"`;
  return dec(token).eq(Number(token)) ? token : `"${dec(token).toFixed()}"`;
}

/** V8 gives either a position or an excerpt, which it cuts ten characters before the fault. */
function faultPosition(json: string, message: string): number {
  const position = /at position (\d+)/.exec(message)?.[1];
  if (position) return Number(position);
  const excerpt = /, \.\.\."(.*)"(\.\.\.)? is not valid JSON$/s.exec(message)?.[1];
  return excerpt ? json.indexOf(excerpt) + 10 : Math.max(0, json.search(/\S/));
}

/** About how many values a text has, without parsing it. An empty list or object counts as two. */
export function countJsonValues(json: string): number {
  let count = 1;
  let isInString = false;
  for (let at = 0; at < json.length; at += 1) {
    const mark = json[at];
    if (mark === '"') isInString = !isInString;
    else if (isInString) at += mark === "\\" ? 1 : 0;
    else if (mark === "," || mark === "[" || mark === "{") count += 1;
  }
  return count;
}

/** Invalid JSON, as bad input at its line. */
export function notJson(line: number, cause: string): InputError {
  return InputError.at(`line ${line}`, `not valid JSON: ${cause}`);
}

/** JSON.parse, except that a number which a double cannot hold comes out as text, with all its digits. */
export function parseExactJson(json: string, firstLine = 1): unknown {
  try {
    const value: unknown = JSON.parse(json);
    return MAY_LOSE_DIGITS.test(json) ? JSON.parse(json.replace(STRING_OR_NUMBER, quoteIfLong)) : value;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const before = json.slice(0, faultPosition(json, error.message));
    const cause = error.message
      .replace(/( in JSON)? at position.*| is not valid JSON$/s, "")
      .replace(/\s+/g, " ");
    throw notJson(firstLine + before.split("\n").length - 1, cause);
  }
}
