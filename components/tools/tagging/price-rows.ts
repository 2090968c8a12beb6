import { FLAGS, imbalanceInput, PERIOD_PRICES } from "@/lib/calculators/imbalance/input";
import { pricePeriod, type Pricing } from "@/lib/calculators/imbalance/price";
import { imbalanceWorking } from "@/lib/calculators/imbalance/working";
import { TOLERANCE_PRICE } from "@/lib/calculators/tagging/elexon";
import type { WorkingStep } from "@/lib/calculators/working";
import { present } from "@/lib/exact/collections";
import { dec, fixed, type DecimalText } from "@/lib/exact/decimal";
import { parseInput } from "@/lib/exact/schemas";
import { parseFlag } from "@/lib/files/readers/stack-row";
import { attempt } from "../attempt";
import type { TypedRow } from "../blank-rows";
import { besideElexon, identityOf, priceText, typedAction, type ActionRows } from "./action-rows";
import { typedPeriod, type Period, type Terms, type TypedPeriod } from "./periods";

export const FLAG_NAMES = { soFlag: "SO", cadlFlag: "CADL", storProviderFlag: "STOR" };

/** A period under today's rules. */
export interface PricedPeriod extends ActionRows {
  rules: "today";
  pricing: Pricing;
  working: WorkingStep[];
  /** The price less the price when the period was opened. Null if it had none then. */
  change: DecimalText | null;
  publishedPrice: DecimalText | null;
  priceDiffers: boolean;
}

function flaggedAction(row: TypedRow, index: number): object {
  // What was pasted into a flag and is neither yes nor no goes to the schema as it is, to be refused there.
  const flags = FLAGS.map((key) => [key, row[key] ? (parseFlag(row[key]) ?? row[key]) : false] as const);
  return {
    ...typedAction(row, index),
    ...Object.fromEntries(flags),
    transmissionLossMultiplier: row.transmissionLossMultiplier?.trim() || null,
  };
}

/** A blank term is the period's own, or else today's. */
function pricingOf(terms: Pick<Terms, "dmat" | "par" | "rpar">, period: Period, typed: TypedPeriod): Pricing {
  return pricePeriod(
    parseInput(imbalanceInput, {
      ...Object.fromEntries(
        (["dmat", "par", "rpar"] as const).map((key) => [key, terms[key].trim() || period[key]]),
      ),
      ...Object.fromEntries(PERIOD_PRICES.map((key) => [key, typed[key].trim() || null])),
      actions: typed.actions.map(flaggedAction),
    }),
  );
}

export function withOpenedPrice(period: Period): Period {
  const { result } = attempt(() => pricingOf({ dmat: "", par: "", rpar: "" }, period, typedPeriod(period)));
  return { ...period, openedPrice: result?.systemPrice };
}

export function priceRows(terms: Terms, period: Period, typed: TypedPeriod): PricedPeriod {
  const pricing = pricingOf(terms, period, typed);
  const resultAt = (index: number): Pricing["actions"][number] =>
    present(pricing.actions[index], "an action's volumes");
  const rows = pricing.input.actions.map((action, index) => {
    const { id, repriced, finalPrice, ...volumes } = resultAt(index);
    return {
      ...identityOf({ ...action, id }, typed.actions[index]),
      ...volumes,
      flags: FLAGS.flatMap((key) => (action[key] ? FLAG_NAMES[key] : [])).join(", "),
      multiplier: action.transmissionLossMultiplier ?? "1",
      finalPrice: priceText(finalPrice),
      repriced: repriced ? "Yes" : "No",
    };
  });
  const { openedPrice, publishedPrice = null } = period;
  const price = dec(pricing.systemPrice);
  return {
    ...besideElexon(rows, typed.actions, resultAt),
    rules: "today",
    pricing,
    working: imbalanceWorking(pricing),
    change: openedPrice ? fixed(price.minus(openedPrice), 6) : null,
    publishedPrice,
    priceDiffers: publishedPrice !== null && price.minus(publishedPrice).abs().gt(TOLERANCE_PRICE),
  };
}
