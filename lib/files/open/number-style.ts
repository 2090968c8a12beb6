import { LOCAL_CURRENCY, type TypedCell } from "../sheet";

/** What a number format says of the cells that have it. */
export interface NumberStyle extends Omit<TypedCell, "text"> {
  type: Exclude<TypedCell["type"], "error">;
}

export const PLAIN_STYLE: NumberStyle = { type: "number" };

/** Excel's own limit. */
const MAX_CODE_LENGTH = 255;
/** Quoted or escaped text, padding, and a colour, condition or currency in brackets. */
const LITERAL = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;
/** Other text in a format, such as "est." or an asterisk, says nothing of the figure's size. */
const UNIT =
  /(us\$|[$£€¥¢]|\b(eur|euros?|usd|gb[px]|chf|p|pence|ppt|cents?)\b)( ?(\/|per ) ?\w+)?|(\/ ?|\bper )?\b([kmgt]wh?|mmbtu)\b|%/gi;

function builtInStyle(id: number): NumberStyle {
  if (id === 9 || id === 10) return { type: "percent" };
  if (id === 17) return { type: "month" };
  if ([5, 6, 7, 8, 42, 44].includes(id)) return { type: "number", units: [LOCAL_CURRENCY] };
  const isEastAsianDate = (id >= 27 && id <= 31) || (id >= 50 && id <= 58);
  return [14, 15, 16, 22].includes(id) || isEastAsianDate ? { type: "date" } : PLAIN_STYLE;
}

function shownText(literal: string): string {
  if (literal.startsWith('"')) return literal.slice(1, -1);
  if (literal.startsWith("\\")) return literal.slice(1);
  return ` ${/^\[\$([^\]-]*)/.exec(literal)?.[1] ?? ""} `;
}

export function unitsShown(text: string): string[] {
  const units = text.replaceAll("GBp", "GBX").match(UNIT);
  return [...new Set(units?.map((unit) => unit.replaceAll(" ", "")))];
}

function unitsIn(code: string): string[] {
  const shown = code.replace(new RegExp(`(${LITERAL.source})|[0#?]|General`, "g"), (_, literal?: string) =>
    literal ? shownText(literal) : " ",
  );
  return unitsShown(shown);
}

export function numberStyle(formatId: number, whole: string | undefined): NumberStyle {
  if (whole === undefined) return builtInStyle(formatId);
  const code = whole.slice(0, MAX_CODE_LENGTH);
  // A quoted or escaped % is only a label: 0"%" shows 29 as 29%.
  const marks = code.replace(LITERAL, "").toLowerCase();
  if (marks.includes("%")) return { type: "percent" };
  if (marks.includes("d")) return { type: "date" };
  if (marks.includes("y")) return { type: "month" };
  const units = unitsIn(code);
  return {
    type: "number",
    ...(units.length > 0 && { units }),
    ...(/[0#?],+(?![,0#?])/.test(marks) && { isScaled: true }),
  };
}
