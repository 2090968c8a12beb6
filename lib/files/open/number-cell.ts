import { addDays } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { EPOCH_1904, SERIAL_EPOCH } from "../address";
import type { TypedCell } from "../sheet";
import type { NumberStyle } from "./number-style";

/** A spreadsheet keeps 15 significant digits. The rest, as in 0.28999999999999998, is binary noise. */
const SIGNIFICANT_DIGITS = 15;
const DAY_SECONDS = 86_400;
const LAST_SERIAL = 400_000;

export function numberCell(stored: string, style: NumberStyle, from1904: boolean): TypedCell {
  if (!/^[+-]?(\d{1,400}(\.\d{0,400})?|\.\d{1,400})(e[+-]?\d{1,3})?$/i.test(stored)) {
    return { type: "error", text: "is stored as a number but is not one" };
  }
  if (style.type === "number" && stored.length <= SIGNIFICANT_DIGITS && /^-?\d+(\.\d+)?$/.test(stored)) {
    // An object that is spread takes several times the room.
    return style.units || style.isScaled ? { ...style, text: stored } : { type: "number", text: stored };
  }
  const value = dec(stored).toSignificantDigits(SIGNIFICANT_DIGITS);
  if (style.type === "percent") return { ...style, text: value.times(100).toFixed() };
  if (style.type === "number") return { ...style, text: value.toFixed() };
  if (value.lt(0) || value.gt(LAST_SERIAL))
    return { type: "error", text: "is formatted as a date but is not one" };
  const seconds = value.times(DAY_SECONDS).round().toNumber();
  const time = new Date(seconds * 1000).toISOString().slice(11, 19);
  const text = addDays(from1904 ? EPOCH_1904 : SERIAL_EPOCH, Math.floor(seconds / DAY_SECONDS));
  return { ...style, text, ...(time !== "00:00:00" && { time }) };
}
