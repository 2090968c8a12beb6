import { dec, fixed, type DecimalText } from "@/lib/exact/decimal";
import { formatPercent } from "@/lib/exact/format";
import type { WorkingStep } from "../working";
import type { Auction, Edc } from "./input";
import { decrementAt, ladderOf, lowerPrice, stepIndex } from "./ladder";
import { describeStep, describeTargets, type Regime } from "./tables";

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

export function decrementPercent(decrement: DecimalText): DecimalText {
  return dec(decrement).times(100).toFixed();
}

export function priceEdc(auction: Auction, edc: Edc, bidding: Bidding): EdcResult {
  const { regime, upperBound, tranchesBid, goingPrice } = bidding;
  const { tables } = auction;
  const excess = tranchesBid - edc.trancheTarget;
  const ladder = ladderOf(auction, edc, regime, upperBound);
  const { maximumExcess } = ladder;
  const index = stepIndex(ladder, excess);
  const decrement = decrementAt(ladder, excess);
  const exactDecrease = dec(goingPrice).times(decrement);
  const { decrease, nextPrice } = lowerPrice(goingPrice, decrement);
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
            formula: ladder.formula,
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
    stepUp: nextExcessUp <= ladder.possibleExcess ? distanceTo(nextExcessUp) : null,
    working,
  };
}
