import { dec } from "@/lib/exact/decimal";
import { formatCount, formatMoney, formatNumber } from "@/lib/exact/format";
import type { WorkingStep } from "../working";
import { magnitude, quotientText } from "./scaled";
import { levelAt, levelOfAction, type Level, type Side, type Stack } from "./stack";

type Stage = "arbitrage" | "tradeTagged";
type Thresholds = Record<"bids" | "offers", Level>;

export const NOTHING = "None";

export function mwh(stack: Stack, volume: bigint, divisor = 1n): string {
  return `${formatNumber(quotientText(magnitude(volume), stack.volumeUnit * divisor))} MWh`;
}

export function pounds(stack: Stack, level: Level): string {
  const price = dec(level.price.toString()).div(stack.priceUnit.toString());
  return formatMoney("£", price, Math.max(2, price.decimalPlaces()));
}

export function deMinimisStep(stack: Stack): WorkingStep {
  const { bids, offers } = stack;
  const describe = (side: Side, noun: string): string =>
    `${formatCount(side.deMinimisCount, noun)} (${mwh(stack, side.deMinimis)})`;
  return {
    label: "De minimis",
    formula: `Below the threshold of ${mwh(stack, stack.dmat)}: ${describe(bids, "bid")} and ${describe(offers, "offer")}.`,
    value: formatCount(bids.deMinimisCount + offers.deMinimisCount, "action"),
    clause: "1A.1",
  };
}

/** The last level on each side that a stage reaches, or null if it tags nothing. */
function thresholdsOf(stack: Stack, stage: Stage): Thresholds | null {
  if (stack[stage] === 0n) return null;
  const threshold = (side: Side): Level => {
    const lastUnit = stage === "arbitrage" ? stack.arbitrage : side.volume - stack.tradeTagged + 1n;
    return levelAt(
      stack,
      side,
      side.runningVolumes.findIndex((running) => running >= lastUnit),
    );
  };
  return { bids: threshold(stack.bids), offers: threshold(stack.offers) };
}

/** Where a stage stops part of the way through several actions at one price. */
function tieSteps(stack: Stack, thresholds: Thresholds, stage: Stage, clause: string): WorkingStep[] {
  return Object.entries(thresholds).flatMap(([side, level]) => {
    const available = stage === "arbitrage" ? level.volume : level.volume - level.arbitrage;
    if (level.actionCount === 1 || level[stage] === available) return [];
    const formula = `${level.actionCount} ${side} at ${pounds(stack, level)}, with ${mwh(stack, available)} between them, share this pro rata.`;
    return [{ label: "Equal prices", formula, value: mwh(stack, level[stage]), clause }];
  });
}

export function arbitrageSteps(stack: Stack): WorkingStep[] {
  const label = "Arbitrage";
  const last = thresholdsOf(stack, "arbitrage");
  if (!last)
    return [{ label, formula: "No offer is priced at or below a bid.", value: NOTHING, clause: "2.2" }];
  const formula = `Bids from the dearest down to ${pounds(stack, last.bids)} meet offers from the cheapest up to ${pounds(stack, last.offers)}.`;
  const value = `${mwh(stack, stack.arbitrage)} a side`;
  return [{ label, formula, value, clause: "2.2, 2.3" }, ...tieSteps(stack, last, "arbitrage", "2.5")];
}

function tradeSteps(stack: Stack): WorkingStep[] {
  const label = "Trade tagging";
  const bidsLeft = stack.bids.volume - stack.arbitrage;
  const offersLeft = stack.offers.volume - stack.arbitrage;
  const left = `${mwh(stack, bidsLeft)} of bids and ${mwh(stack, offersLeft)} of offers remain.`;
  const reserve = `the reserve level of ${mwh(stack, stack.brl)}`;
  const last = thresholdsOf(stack, "tradeTagged");
  if (!last)
    return [{ label, formula: `${left} One side is within ${reserve}.`, value: NOTHING, clause: "3.1(a)" }];
  const clause = bidsLeft <= offersLeft ? "3.1(c), (d)" : "3.1(e), (f)";
  const formula = `${left} The smaller, less ${reserve}, is tagged on each side: bids from the cheapest up to ${pounds(stack, last.bids)}, offers from the dearest down to ${pounds(stack, last.offers)}.`;
  const value = `${mwh(stack, stack.tradeTagged)} a side`;
  return [{ label, formula, value, clause }, ...tieSteps(stack, last, "tradeTagged", "3.1(g)")];
}

export function periodWorking(stack: Stack): WorkingStep[] {
  return [deMinimisStep(stack), ...arbitrageSteps(stack), ...tradeSteps(stack)];
}

/** Whether the action at this index takes any part. */
export function admissionStep(stack: Stack, index: number): WorkingStep {
  const volume = stack.volumes[index] ?? 0n;
  if (volume === 0n) {
    const formula = "A volume of zero is no accepted bid or offer.";
    return { label: "No volume", formula, value: NOTHING, clause: "1.1" };
  }
  const accepted = stack.acceptedVolumes[index] ?? volume;
  const isKept = (stack.ranks[index] ?? -1) >= 0;
  const tested =
    accepted === volume
      ? mwh(stack, volume)
      : `The unit's total for this pair and side, ${mwh(stack, accepted)},`;
  return {
    label: "De minimis",
    formula: `${tested} is ${isKept ? "not below" : "below"} the threshold of ${mwh(stack, stack.dmat)}.`,
    value: isKept ? NOTHING : mwh(stack, volume),
    clause: "1A.1",
  };
}

/** How the action at this index came to be split. */
export function actionWorking(stack: Stack, index: number): WorkingStep[] {
  const volume = stack.volumes[index] ?? 0n;
  const level = levelOfAction(stack, index);
  const deMinimis = admissionStep(stack, index);
  if (!level) return [deMinimis];

  const peers = `the ${mwh(stack, level.volume)} of ${volume < 0n ? "bids" : "offers"} at ${pounds(stack, level)}`;
  const share = (label: string, clause: string, part: bigint): WorkingStep => {
    if (part === 0n) return { label, value: NOTHING, clause };
    const proRata =
      level.actionCount > 1
        ? ` Its share is ${mwh(stack, volume)} × ${mwh(stack, part)} ÷ ${mwh(stack, level.volume)}.`
        : "";
    const formula = part === level.volume ? `All of ${peers}.` : `${mwh(stack, part)} of ${peers}.${proRata}`;
    return { label, formula, value: mwh(stack, volume * part, level.volume), clause };
  };
  return [
    deMinimis,
    share("Arbitrage", "2.2, 2.5", level.arbitrage),
    share("Trade tagged", "3.1", level.tradeTagged),
    share("Untagged", "3.1", level.untagged),
  ];
}
