import { formatDate } from "@/lib/exact/format";
import type { QuotePlaces, RoundTerms, WindowDates } from "@/lib/rules/terms";

export const ROUNDING_NAMES: Record<RoundTerms["proRataRounding"], string> = {
  nearest: "To the nearest 0.01%",
  down: "Down to 0.01%",
};

export const QUOTE_PLACE_LABELS: Record<keyof QuotePlaces, string> = {
  gas: "Gas",
  coal: "Coal",
  carbon: "Carbon",
  gbp: "Sterling rate",
  usd: "Dollar rate",
};

/** 27 Jun 2011 to 11 Jul 2011 */
export function describeSpan({ first, last }: WindowDates): string {
  return first === last ? formatDate(first) : `${formatDate(first)} to ${formatDate(last)}`;
}
