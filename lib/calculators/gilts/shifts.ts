import { present } from "@/lib/exact/collections";
import { fixed, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { InputError } from "@/lib/exact/input-error";
import { parseInput } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { basisInput, holdGilts } from "./basis";
import { netBasisOf } from "./carry";
import { marketStep } from "./contract";
import { cashFlowsOn, dirtyPriceAt, riskAt } from "./yield";

const MAX_SHIFT_BP = 200;
const STEP_BP = 25;
const MAX_GILTS = 100;

export interface Shift {
  basisPoints: number;
  cheapest: string;
  /** The cheapest gilt's break-even futures price. */
  futuresPrice: DecimalText;
  /** In the order given. `overCheapest` is the gilt's break-even futures price less the cheapest's. */
  gilts: { name: string; overCheapest: DecimalText }[];
  working: WorkingStep[];
}

export interface Shifts {
  /** Every 25 basis points, and at each point where another gilt takes over. */
  shifts: Shift[];
  /** Which gilt is cheapest, to the whole basis point. Both ends are included. */
  ranges: { from: number; to: number; cheapest: string }[];
}

/**
 * Beyond the contract: which gilt is cheapest if every yield moves at once by the same amount. Each is financed at
 * today's highest implied repo rate, so that with no move the answer is today's gilt and today's futures price.
 */
export function calcGiltShifts(raw: unknown): Shifts {
  const input = parseInput(basisInput, raw);
  if (input.gilts.length === 0 || input.gilts.length > MAX_GILTS)
    throw InputError.at("gilts", `Yields can be shifted for 1 to ${MAX_GILTS} gilts`);
  const gilts = holdGilts(input).map((row, index) => {
    const [flows, field] = [cashFlowsOn(row.gilt, input.purchaseDay), `gilts.${index}.cleanPrice`];
    const today = riskAt(flows, row.cleanPrice, field).yield;
    if (today.lte(-100)) throw InputError.at(field, "is too high for its yield to be shifted");
    return { ...row, flows, today };
  });
  const rate = present(
    gilts.map(({ impliedRepo }) => impliedRepo).sort((a, b) => b.comparedTo(a))[0],
    "a gilt",
  );

  function shiftBy(basisPoints: number): Shift {
    const moved = gilts.map(({ name, flows, today, held, priceFactor }) => {
      const percent = today.times(100).plus(basisPoints).div(100);
      const rise = dirtyPriceAt(flows, percent).minus(held.cost);
      const net = netBasisOf(
        { gain: held.gain.minus(rise), poundDays: held.poundDays.plus(rise.times(held.days)) },
        rate,
      );
      const breakEven: Decimal = net.div(priceFactor).plus(input.futuresPrice).toDecimalPlaces(12);
      const formula = `At a yield of ${fixed(percent, 6)}% its price moves by ${fixed(rise, 6)}: ${input.futuresPrice} + a net basis of ${fixed(net, 6)} ÷ ${priceFactor}`;
      return { name, breakEven, step: marketStep(`Break-even futures price of ${name}`, formula, breakEven) };
    });
    const cheapest = present(moved.toSorted((a, b) => a.breakEven.comparedTo(b.breakEven))[0], "a gilt");
    return {
      basisPoints,
      cheapest: cheapest.name,
      futuresPrice: fixed(cheapest.breakEven, 2),
      gilts: moved.map(({ name, breakEven }) => ({
        name,
        overCheapest: fixed(breakEven.minus(cheapest.breakEven), 4),
      })),
      working: [
        marketStep("Cost of finance (%)", "today's highest implied repo rate", rate),
        ...moved.map(({ step }) => step),
        {
          label: "Cheapest",
          formula: "the lowest of those",
          value: cheapest.name,
          clause: "Market practice",
        },
      ],
    };
  }

  /** The points after `low`, up to `high`, at which the cheapest changes. */
  function takeovers(low: Shift, high: Shift): Shift[] {
    if (low.cheapest === high.cheapest) return [];
    if (high.basisPoints - low.basisPoints === 1) return [high];
    const middle = shiftBy(Math.floor((low.basisPoints + high.basisPoints) / 2));
    return [...takeovers(low, middle), ...takeovers(middle, high)];
  }

  const grid = Array.from({ length: (2 * MAX_SHIFT_BP) / STEP_BP + 1 }, (_, at) =>
    shiftBy(at * STEP_BP - MAX_SHIFT_BP),
  );
  const starts = grid.flatMap((shift, at) => {
    const before = grid[at - 1];
    return before ? takeovers(before, shift) : [shift];
  });
  return {
    shifts: [...new Set([...grid, ...starts])].sort((a, b) => a.basisPoints - b.basisPoints),
    ranges: starts.map(({ basisPoints, cheapest }, at) => {
      return { from: basisPoints, to: (starts[at + 1]?.basisPoints ?? MAX_SHIFT_BP + 1) - 1, cheapest };
    }),
  };
}
