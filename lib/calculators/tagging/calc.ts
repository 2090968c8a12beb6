import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import { parseInput } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { taggingInput, type Action, type TaggingInput } from "./input";
import { quotientText } from "./scaled";
import { levelOfAction, levelsOf, tagStack, type Level, type Side, type Stack } from "./stack";
import { periodWorking } from "./working";

/** MWh to six places, with the sign of the volume. Each part is rounded by itself. */
export interface Split {
  deMinimis: DecimalText;
  arbitrage: DecimalText;
  tradeTagged: DecimalText;
  untagged: DecimalText;
}

export interface TaggedAction extends Split {
  id: Action["id"];
}

export interface SideTotals extends Split {
  volume: DecimalText;
  /** The volume-weighted price of what is left, in £/MWh. It is not the System Buy or Sell Price. */
  untaggedPrice: DecimalText | null;
}

export interface TaggingResult {
  settlementDate?: IsoDate;
  settlementPeriod?: number;
  actions: TaggedAction[];
  bids: SideTotals;
  offers: SideTotals;
  working: WorkingStep[];
}

const NONE = quotientText(0n, 1n);

function splitAction(
  id: Action["id"],
  volume: bigint,
  level: Level | undefined,
  volumeUnit: bigint,
): TaggedAction {
  if (!level)
    return {
      id,
      deMinimis: quotientText(volume, volumeUnit),
      arbitrage: NONE,
      tradeTagged: NONE,
      untagged: NONE,
    };
  const divisor = level.volume * volumeUnit;
  return {
    id,
    deMinimis: NONE,
    arbitrage: quotientText(volume * level.arbitrage, divisor),
    tradeTagged: quotientText(volume * level.tradeTagged, divisor),
    untagged: quotientText(volume * level.untagged, divisor),
  };
}

function sideTotals(stack: Stack, side: Side, sign: bigint): SideTotals {
  const signed = (volume: bigint): DecimalText => quotientText(sign * volume, stack.volumeUnit);
  const untagged = side.volume - stack.arbitrage - stack.tradeTagged;
  let cost = 0n;
  for (const level of levelsOf(stack, side)) cost += level.price * level.untagged;
  return {
    volume: signed(side.deMinimis + side.volume),
    deMinimis: signed(side.deMinimis),
    arbitrage: signed(stack.arbitrage),
    tradeTagged: signed(stack.tradeTagged),
    untagged: signed(untagged),
    untaggedPrice: untagged === 0n ? null : quotientText(cost, untagged * stack.priceUnit),
  };
}

export function resultOf(input: TaggingInput, stack: Stack): TaggingResult {
  return {
    settlementDate: input.settlementDate,
    settlementPeriod: input.settlementPeriod,
    actions: input.actions.map(({ id }, index) =>
      splitAction(id, stack.volumes[index] ?? 0n, levelOfAction(stack, index), stack.volumeUnit),
    ),
    bids: sideTotals(stack, stack.bids, -1n),
    offers: sideTotals(stack, stack.offers, 1n),
    working: periodWorking(stack),
  };
}

/** De minimis, arbitrage and trade tagging under BSC Annex T-1, as modification P72 left it. */
export function calcTagging(input: unknown): TaggingResult {
  const period = parseInput(taggingInput, input);
  return resultOf(period, tagStack(period));
}
