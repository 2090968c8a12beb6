import { formatCount, formatMoney, formatNumber } from "@/lib/exact/format";
import { dec } from "@/lib/exact/decimal";
import type { TaggingInput } from "./input";
import { magnitude, quotientText } from "./scaled";
import { nonArbitrageTotal, totalOf, untaggedOf, type Level, type Side, type Stack } from "./stack";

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

function arbitrageStep(stack: Stack): TaggingStep {
  const bid = stack.bids.levels.findLast((level) => level.arbitrage > 0n);
  const offer = stack.offers.levels.findLast((level) => level.arbitrage > 0n);
  const matched = totalOf(stack.bids, (level) => level.arbitrage);
  const detail =
    bid && offer
      ? `${mwh(stack, matched)} of bids, from the dearest down to ${pounds(stack, bid)}, meet as much of the offers, from the cheapest up to ${pounds(stack, offer)}.`
      : "No offer is priced at or below a bid, so nothing is arbitrage.";
  return { title: "Arbitrage", clause: "2.2, 2.3", detail };
}

function tradeStep(stack: Stack): TaggingStep {
  const title = "Trade tagging";
  const bidsLeft = nonArbitrageTotal(stack.bids);
  const offersLeft = nonArbitrageTotal(stack.offers);
  const left = `${mwh(stack, bidsLeft)} of bids and ${mwh(stack, offersLeft)} of offers remain.`;
  const reserve = `the reserve level of ${mwh(stack, stack.brl)}`;
  const bid = stack.bids.levels.find((level) => level.tradeTagged > 0n);
  const offer = stack.offers.levels.find((level) => level.tradeTagged > 0n);
  if (!bid || !offer) {
    return {
      title,
      clause: "3.1(a)",
      detail: `${left} One side is within ${reserve}, so nothing is trade tagged.`,
    };
  }
  const tagged = totalOf(stack.bids, (level) => level.tradeTagged);
  return {
    title,
    clause: bidsLeft <= offersLeft ? "3.1(c), (d)" : "3.1(e), (f)",
    detail: `${left} The smaller, less ${reserve}, is ${mwh(stack, tagged)}. That much is tagged on each side: bids from the cheapest up to ${pounds(stack, bid)}, offers from the dearest down to ${pounds(stack, offer)}.`,
  };
}

/** The one price on each side, if any, at which a stage stops part of the way through several actions. */
function tieSteps(stack: Stack, part: "arbitrage" | "tradeTagged", clause: string): TaggingStep[] {
  return (["bids", "offers"] as const).flatMap((side) => {
    const available = (level: Level): bigint =>
      part === "arbitrage" ? level.volume : level.volume - level.arbitrage;
    const level = stack[side].levels.find((each) => each[part] > 0n && each[part] < available(each));
    if (!level || level.actionCount === 1) return [];
    const detail = `${level.actionCount} ${side} at ${pounds(stack, level)} share ${mwh(stack, level[part])} pro rata, out of ${mwh(stack, available(level))}.`;
    return [{ title: "Equal prices", clause, detail }];
  });
}

export function periodWorking(input: TaggingInput, stack: Stack): TaggingStep[] {
  return [
    deMinimisStep(input, stack),
    arbitrageStep(stack),
    ...tieSteps(stack, "arbitrage", "2.5"),
    tradeStep(stack),
    ...tieSteps(stack, "tradeTagged", "3.1(g)"),
  ];
}

/** How the action at this index came to be split. */
export function actionWorking(input: TaggingInput, stack: Stack, index: number): TaggingStep[] {
  const volume = stack.volumes[index] ?? 0n;
  if (volume === 0n)
    return [
      { title: "No volume", clause: "1.1", detail: "A volume of zero is not an accepted bid or offer." },
    ];

  const accepted = stack.acceptedVolumes[index] ?? volume;
  const level = stack.levelOfAction[index];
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
    { title: "Untagged", clause: "3.1", detail: share(untaggedOf(level), "left untagged") },
  ];
}
