import { dec, fixed, type DecimalText } from "@/lib/exact/decimal";
import { formatPercent } from "@/lib/exact/format";
import type { WorkingStep } from "../working";
import { DECREMENT_PLACES, PRICE_PLACES, type Auction, type Edc } from "./input";
import { describeStep, describeTargets, tableFor, type DecrementTable, type Regime } from "./tables";

const RATIO_PLACES = 6;

/** The fewest tranches by which the bid must change for another step to apply, and that step's decrement. */
export interface StepDistance {
  tranches: number;
  decrement: DecimalText;
}

export interface EdcResult {
  goingPrice: DecimalText;
  tranchesBid: number;
  excessSupply: number;
  /** Rounded for display. The step is chosen on the exact ratio. */
  oversupplyRatio: DecimalText;
  /** Counted from 1. Null without excess supply. */
  step: number | null;
  decrement: DecimalText;
  decrease: DecimalText;
  nextPrice: DecimalText;
  stepDown: StepDistance | null;
  /** Null in the top step, or where no possible bid reaches the next. */
  stepUp: StepDistance | null;
  working: WorkingStep[];
}

interface Bidding {
  regime: Regime;
  upperBound: number;
  tranchesBid: number;
  goingPrice: DecimalText;
}

/** A table's steps in whole tranches: each holds any excess up to its ratio × the maximum excess, rounded down. */
interface Ladder {
  table: DecrementTable;
  mostExcess: number[];
}

function ladderOf(table: DecrementTable, maximumExcess: number): Ladder {
  const mostExcess = table.steps.map(({ ratioUpTo }) =>
    ratioUpTo === null ? Infinity : dec(ratioUpTo).times(Math.max(maximumExcess, 0)).floor().toNumber(),
  );
  return { table, mostExcess };
}

/** -1 without excess supply. */
function stepIndex({ mostExcess }: Ladder, excess: number): number {
  return excess <= 0 ? -1 : mostExcess.findIndex((most) => excess <= most);
}

function decrementAt(ladder: Ladder, excess: number): DecimalText {
  return fixed(ladder.table.steps[stepIndex(ladder, excess)]?.decrement ?? 0, DECREMENT_PLACES);
}

export function decrementPercent(decrement: DecimalText): DecimalText {
  return dec(decrement).times(100).toFixed();
}

export function priceEdc(auction: Auction, edc: Edc, bidding: Bidding): EdcResult {
  const { regime, upperBound, tranchesBid, goingPrice } = bidding;
  const { registeredBidders, tables, terms } = auction;
  const excess = tranchesBid - edc.trancheTarget;
  const flooredBound = Math.max(upperBound, terms.boundFloorTranches);
  const excessAtLoadCap = registeredBidders * edc.loadCap - edc.trancheTarget;
  const maximumExcess = Math.min(flooredBound, excessAtLoadCap);

  const ladder = ladderOf(tableFor(tables, regime, edc.trancheTarget), maximumExcess);
  const index = stepIndex(ladder, excess);
  const decrement = decrementAt(ladder, excess);
  const exactDecrease = dec(goingPrice).times(decrement);
  const decrease = fixed(exactDecrease, PRICE_PLACES);
  const nextPrice = fixed(dec(goingPrice).minus(decrease), PRICE_PLACES);
  const oversupplyRatio = fixed(excess > 0 ? dec(excess).div(maximumExcess) : 0, RATIO_PLACES);

  const distanceTo = (other: number): StepDistance => ({
    tranches: Math.abs(other - excess),
    decrement: decrementAt(ladder, other),
  });
  const nextExcessUp = (ladder.mostExcess[index] ?? 0) + 1;

  const clause = "IX.G.2";
  const regimeClause = `${clause}, Regime ${regime}`;
  const excessStep = {
    label: "Excess supply",
    formula: `${tranchesBid} tranches bid − a target of ${edc.trancheTarget}`,
    value: excess > 0 ? String(excess) : "None",
    clause,
  };
  const priceStep = { label: "Next going price", value: `${nextPrice} ¢/kWh`, clause: regimeClause };
  const working: WorkingStep[] =
    excess <= 0
      ? [excessStep, { ...priceStep, formula: "No excess supply means no decrease." }]
      : [
          excessStep,
          {
            label: "Maximum excess",
            formula: `The smaller of ${flooredBound} (the reported upper bound, or ${terms.boundFloorTranches} if that is larger) and ${excessAtLoadCap} (${registeredBidders} bidders × a load cap of ${edc.loadCap} − ${edc.trancheTarget})`,
            value: String(maximumExcess),
            clause,
          },
          {
            label: "Oversupply ratio",
            formula: `${excess} ÷ ${maximumExcess}`,
            value: oversupplyRatio,
            clause,
          },
          {
            label: "Decrement",
            formula: `The table for ${describeTargets(tables, ladder.table)}, step ${index + 1}: ${describeStep(ladder.table, index)}`,
            value: formatPercent(decrementPercent(decrement)),
            clause: regimeClause,
          },
          {
            ...priceStep,
            formula: `${goingPrice} − ${decrease}, which is ${goingPrice} × ${dec(decrement).toFixed()} = ${exactDecrease.toFixed()} to the nearest 0.001`,
          },
        ];

  return {
    goingPrice,
    tranchesBid,
    excessSupply: Math.max(excess, 0),
    oversupplyRatio,
    step: index < 0 ? null : index + 1,
    decrement,
    decrease,
    nextPrice,
    stepDown: index < 0 ? null : distanceTo(ladder.mostExcess[index - 1] ?? 0),
    stepUp: nextExcessUp <= Math.min(upperBound, excessAtLoadCap) ? distanceTo(nextExcessUp) : null,
    working,
  };
}
