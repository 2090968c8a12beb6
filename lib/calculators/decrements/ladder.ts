import { dec, fixed, type DecimalText } from "@/lib/exact/decimal";
import { DECREMENT_PLACES, PRICE_PLACES, type Auction, type Edc } from "./input";
import { tableFor, type DecrementTable, type Regime } from "./tables";

/** A table's steps in whole tranches: each holds any excess up to its ratio × the maximum excess, rounded down. */
export interface Ladder {
  table: DecrementTable;
  mostExcess: number[];
  /** The denominator of the oversupply ratio, and how it is reached. */
  maximumExcess: number;
  formula: string;
  /** The greatest excess that the load caps and the reported upper bound allow. */
  possibleExcess: number;
}

export function ladderOf(
  { registeredBidders, tables, terms }: Pick<Auction, "registeredBidders" | "tables" | "terms">,
  { trancheTarget, loadCap }: Pick<Edc, "trancheTarget" | "loadCap">,
  regime: Regime,
  upperBound: number,
): Ladder {
  const flooredBound = Math.max(upperBound, terms.boundFloorTranches);
  const excessAtLoadCap = registeredBidders * loadCap - trancheTarget;
  const maximumExcess = Math.min(flooredBound, excessAtLoadCap);
  const table = tableFor(tables, regime, trancheTarget);
  return {
    table,
    mostExcess: table.steps.map(({ ratioUpTo }) =>
      ratioUpTo === null ? Infinity : dec(ratioUpTo).times(Math.max(maximumExcess, 0)).floor().toNumber(),
    ),
    maximumExcess,
    formula: `The smaller of ${flooredBound} (the reported upper bound, or ${terms.boundFloorTranches} if that is larger) and ${excessAtLoadCap} (${registeredBidders} bidders × a load cap of ${loadCap} − ${trancheTarget})`,
    possibleExcess: Math.min(upperBound, excessAtLoadCap),
  };
}

/** -1 without excess supply. */
export function stepIndex({ mostExcess }: Ladder, excess: number): number {
  return excess <= 0 ? -1 : mostExcess.findIndex((most) => excess <= most);
}

export function decrementAt(ladder: Ladder, excess: number): DecimalText {
  return fixed(ladder.table.steps[stepIndex(ladder, excess)]?.decrement ?? 0, DECREMENT_PLACES);
}

export function lowerPrice(
  goingPrice: DecimalText,
  decrement: DecimalText,
): Record<"decrease" | "nextPrice", DecimalText> {
  const decrease = fixed(dec(goingPrice).times(decrement), PRICE_PLACES);
  return { decrease, nextPrice: fixed(dec(goingPrice).minus(decrease), PRICE_PLACES) };
}
