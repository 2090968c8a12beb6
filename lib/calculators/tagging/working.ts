import { formatCount, formatMoney, formatNumber } from "@/lib/exact/format";
import { dec } from "@/lib/exact/decimal";
import type { TaggingInput } from "./input";
import { magnitude, quotientText } from "./scaled";
import { levelAt, levelOfAction, type Level, type Side, type Stack } from "./stack";

export interface TaggingStep {
  title: string;
  /** A paragraph of Annex T-1. */
  clause: string;
  detail: string;
}

function mwh(stack: Stack, volume: bigint): string {
  return `${formatNumber(quotientText(magnitude(volume), stack.volumeUnit))} MWh`;
}

function pounds(stack: Stack, level: Level): string {
  const price = dec(level.price.toString()).div(stack.priceUnit.toString());
  return formatMoney("£", price, Math.max(2, price.decimalPlaces()));
}

function deMinimisStep(input: TaggingInput, stack: Stack): TaggingStep {
  const describe = (side: Side, noun: string): string =>
    `${formatCount(side.deMinimisCount, noun)} (${mwh(stack, side.deMinimis)})`;
  return {
    title: "De minimis",
    clause: "1A.1",
    detail: `Below the threshold of ${formatNumber(input.dmat)} MWh: ${describe(stack.bids, "bid")} and ${describe(stack.offers, "offer")}.`,
  };
}

type Stage = "arbitrage" | "tradeTagged";
type Thresholds = Record<"bids" | "offers", Level>;

/** The last level on each side that a stage reaches, or null if it tags nothing. */
function thresholdsOf(stack: Stack, stage: Stage): Thresholds | null {
  if (stack[stage] === 0n) return null;
  const threshold = (side: Side): Level => {
    const unit = stage === "arbitrage" ? stack.arbitrage : side.volume - stack.tradeTagged + 1n;
    return levelAt(
      stack,
      side,
      side.runningVolumes.findIndex((running) => running >= unit),
    );
  };
  return { bids: threshold(stack.bids), offers: threshold(stack.offers) };
}

/** Where a stage stops part of the way through several actions at one price. */
function tieSteps(stack: Stack, thresholds: Thresholds, stage: Stage, clause: string): TaggingStep[] {
  return Object.entries(thresholds).flatMap(([side, level]) => {
    const available = stage === "arbitrage" ? level.volume : level.volume - level.arbitrage;
    if (level.actionCount === 1 || level[stage] === available) return [];
    const detail = `${level.actionCount} ${side} at ${pounds(stack, level)} share ${mwh(stack, level[stage])} pro rata, out of ${mwh(stack, available)}.`;
    return [{ title: "Equal prices", clause, detail }];
  });
}

function arbitrageSteps(stack: Stack): TaggingStep[] {
  const title = "Arbitrage";
  const last = thresholdsOf(stack, "arbitrage");
  if (!last)
    return [
      { title, clause: "2.2", detail: "No offer is priced at or below a bid, so nothing is arbitrage." },
    ];
  const detail = `${mwh(stack, stack.arbitrage)} of bids, from the dearest down to ${pounds(stack, last.bids)}, meet as much of the offers, from the cheapest up to ${pounds(stack, last.offers)}.`;
  return [{ title, clause: "2.2, 2.3", detail }, ...tieSteps(stack, last, "arbitrage", "2.5")];
}

function tradeSteps(stack: Stack): TaggingStep[] {
  const title = "Trade tagging";
  const bidsLeft = stack.bids.volume - stack.arbitrage;
  const offersLeft = stack.offers.volume - stack.arbitrage;
  const left = `${mwh(stack, bidsLeft)} of bids and ${mwh(stack, offersLeft)} of offers remain.`;
  const reserve = `the reserve level of ${mwh(stack, stack.brl)}`;
  const last = thresholdsOf(stack, "tradeTagged");
  if (!last)
    return [
      {
        title,
        clause: "3.1(a)",
        detail: `${left} One side is within ${reserve}, so nothing is trade tagged.`,
      },
    ];
  const clause = bidsLeft <= offersLeft ? "3.1(c), (d)" : "3.1(e), (f)";
  const detail = `${left} The smaller, less ${reserve}, is ${mwh(stack, stack.tradeTagged)}. That much is tagged on each side: bids from the cheapest up to ${pounds(stack, last.bids)}, offers from the dearest down to ${pounds(stack, last.offers)}.`;
  return [{ title, clause, detail }, ...tieSteps(stack, last, "tradeTagged", "3.1(g)")];
}

export function periodWorking(input: TaggingInput, stack: Stack): TaggingStep[] {
  return [deMinimisStep(input, stack), ...arbitrageSteps(stack), ...tradeSteps(stack)];
}

/** How the action at this index came to be split. */
export function actionWorking(input: TaggingInput, stack: Stack, index: number): TaggingStep[] {
  const volume = stack.volumes[index] ?? 0n;
  if (volume === 0n)
    return [
      { title: "No volume", clause: "1.1", detail: "A volume of zero is not an accepted bid or offer." },
    ];

  const accepted = stack.acceptedVolumes[index] ?? volume;
  const level = levelOfAction(stack, index);
  const tested =
    accepted === volume
      ? mwh(stack, volume)
      : `The unit's total for this pair and side, ${mwh(stack, accepted)},`;
  const deMinimis = {
    title: "De minimis",
    clause: "1A.1",
    detail: `${tested} is ${level ? "not below" : "below"} the threshold of ${formatNumber(input.dmat)} MWh${level ? "." : ", so all of it is set aside."}`,
  };
  if (!level) return [deMinimis];

  const peers = `the ${mwh(stack, level.volume)} of ${volume < 0n ? "bids" : "offers"} at ${pounds(stack, level)}`;
  const share = (part: bigint, outcome: string): string => {
    if (part === 0n) return `None of ${peers} is ${outcome}.`;
    if (part === level.volume) return `All of ${peers} is ${outcome}.`;
    const own = formatNumber(quotientText(magnitude(volume) * part, level.volume * stack.volumeUnit));
    return `${mwh(stack, part)} of ${peers} is ${outcome}. This action's share: ${mwh(stack, volume)} × ${mwh(stack, part)} ÷ ${mwh(stack, level.volume)} = ${own} MWh.`;
  };
  return [
    deMinimis,
    { title: "Arbitrage", clause: "2.2, 2.5", detail: share(level.arbitrage, "arbitrage") },
    { title: "Trade tagging", clause: "3.1", detail: share(level.tradeTagged, "trade tagged") },
    { title: "Untagged", clause: "3.1", detail: share(level.untagged, "left untagged") },
  ];
}
