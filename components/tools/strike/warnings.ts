import { isZero } from "@/lib/exact/decimal";
import { parseQuarter } from "@/lib/files/parse/labels";
import type { Market } from "@/lib/rules/fuel-prices";
import { quotesOf } from "@/lib/rules/market-quotes";
import { quoteWarnings } from "@/lib/rules/quote-warnings";
import { marketSchema } from "@/lib/rules/schemas";
import { DEFAULT_TERMS } from "@/lib/rules/terms";
import { withoutBlankRows } from "../blank-rows";
import { blanked } from "../field-values";
import { originOf, type Fields, type Traced } from "../origins";
import { INPUTS, toInput, type StrikeValues } from "./values";

function marketOf(values: StrikeValues): Market | undefined {
  return marketSchema.safeParse(toInput(values).market).data;
}

/** What a file had for an input on the last day before the trading date. */
function earlierFields(
  work: Traced<StrikeValues>,
  name: string,
): { date: string; fields: Fields } | undefined {
  const { others, heldFor = "" } = originOf(work, name);
  const day = work.tradingDate.length;
  const key = Object.keys(others)
    .filter(
      (each) => each < heldFor && each.slice(day) === heldFor.slice(day) && others[each]?.from === "file",
    )
    .reduce((latest, each) => (each > latest ? each : latest), "");
  return others[key] && { date: key.slice(0, day), fields: others[key].fields };
}

/** The desk's checks on quotes that look mistyped. */
export function warningsFor(work: Traced<StrikeValues>): string[] {
  const market = marketOf(work);
  if (!market || !parseQuarter(work.quarter)) return [];
  const none = blanked(
    work,
    Object.values(INPUTS).flatMap(({ fields }) => fields),
  );
  const earlier = ["gas", "coal", "gbp", "usd"].flatMap((name) => {
    const { date = "", fields } = earlierFields(work, name) ?? {};
    const then = marketOf(withoutBlankRows({ ...none, ...fields }).input);
    return then ? quotesOf(date, then) : [];
  });
  const settlements = market.carbonEurPerTonne.filter(({ date }) => date < work.tradingDate);
  const carbon = quotesOf(work.tradingDate, { ...market, carbonEurPerTonne: settlements }).filter(
    ({ series }) => series === "carbon",
  );
  return quoteWarnings(
    quotesOf(work.tradingDate, market),
    [...earlier, ...carbon].filter(({ settle }) => !isZero(settle ?? "1")),
    DEFAULT_TERMS.quotePlaces,
  );
}
