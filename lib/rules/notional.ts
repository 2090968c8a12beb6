import { dec, fixed, type DecimalText } from "@/lib/exact/decimal";

export function notionalEur(mwh: DecimalText, strikeEur: DecimalText): DecimalText {
  return fixed(dec(mwh).times(strikeEur), 2);
}
