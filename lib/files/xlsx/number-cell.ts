import { addDays } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import type { TypedCell } from "../sheet";
import { SERIAL_EPOCH } from "./address";

export type NumberStyle = Exclude<TypedCell["type"], "error">;

/** A spreadsheet keeps 15 significant digits. The rest, as in 0.28999999999999998, is binary noise. */
const SIGNIFICANT_DIGITS = 15;
const EPOCH_1904 = "1904-01-01";
const LAST_SERIAL = 400_000;

export function numberStyle(formatId: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    if (formatId === 9 || formatId === 10) return "percent";
    if (formatId === 17) return "month";
    const isEastAsianDate = (formatId >= 27 && formatId <= 31) || (formatId >= 50 && formatId <= 58);
    return [14, 15, 16, 22].includes(formatId) || isEastAsianDate ? "date" : "number";
  }
  // A quoted or escaped % is only a label: 0"%" shows 29 as 29%.
  const marks = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, "").toLowerCase();
  if (marks.includes("%")) return "percent";
  if (marks.includes("d")) return "date";
  return marks.includes("y") ? "month" : "number";
}

export function numberCell(stored: string, style: NumberStyle, from1904: boolean): TypedCell {
  if (!/^[+-]?(\d{1,400}(\.\d{0,400})?|\.\d{1,400})(e[+-]?\d{1,3})?$/i.test(stored)) {
    return { type: "error", text: "is stored as a number but is not one" };
  }
  if (style === "number" && stored.length <= SIGNIFICANT_DIGITS && /^-?\d+(\.\d+)?$/.test(stored)) {
    return { type: style, text: stored };
  }
  const value = dec(stored).toSignificantDigits(SIGNIFICANT_DIGITS);
  if (style === "percent") return { type: style, text: value.times(100).toFixed() };
  if (style === "number") return { type: style, text: value.toFixed() };
  if (value.lt(0) || value.gt(LAST_SERIAL))
    return { type: "error", text: "is formatted as a date but is not one" };
  return { type: style, text: addDays(from1904 ? EPOCH_1904 : SERIAL_EPOCH, value.floor().toNumber()) };
}
