import type { DecimalText } from "@/lib/exact/decimal";
import type { Action } from "./input";
import { column, lesser, magnitude, placesOf, scaleAll, sortedBy, toScaled, type Column } from "./scaled";

/**
 * The bids or the offers that are not de minimis, gathered into one level per price: equal prices share pro rata
 * (2.5, 3.1(g)), so the annex's "random" order never matters. The dearest bid or the cheapest offer ranks first.
 * Arbitrage takes volume from that end, and trade tagging from the other. Volumes are unsigned.
 */
export interface Side {
  levelCount: number;
  /** Unpriced actions, which the annex does not have, are one more level after these. */
  pricedLevelCount: number;
  prices: Column;
  /** The volume of each level and all before it. */
  runningVolumes: Column;
  actionCounts: Uint32Array;
  volume: bigint;
  deMinimis: bigint;
  deMinimisCount: number;
}

/** One settlement period, in whole units: `volumeUnit` of them make 1 MWh and `priceUnit` make £1/MWh. */
export interface Stack {
  volumePlaces: number;
  volumeUnit: bigint;
  priceUnit: bigint;
  dmat: bigint;
  brl: bigint;
  bids: Side;
  offers: Side;
  /** The volume that each stage tags, which is the same on both sides. */
  arbitrage: bigint;
  tradeTagged: bigint;
  /** Per action, in input order: its signed volume, the total tested against DMAT, and its level or -1. */
  volumes: Column;
  acceptedVolumes: Column;
  ranks: Int32Array;
}

export interface Level {
  price: bigint;
  actionCount: number;
  volume: bigint;
  arbitrage: bigint;
  tradeTagged: bigint;
  untagged: bigint;
}

export function levelAt(stack: Stack, side: Side, rank: number): Level {
  const start = rank === 0 ? 0n : (side.runningVolumes[rank - 1] ?? 0n);
  const end = side.runningVolumes[rank] ?? 0n;
  const volume = end - start;
  const within = (part: bigint): bigint => (part < 0n ? 0n : lesser(part, volume));
  const arbitrage = within(stack.arbitrage - start);
  const tradeTagged = within(stack.tradeTagged - (side.volume - end));
  const untagged = volume - arbitrage - tradeTagged;
  return {
    price: side.prices[rank] ?? 0n,
    actionCount: side.actionCounts[rank] ?? 0,
    volume,
    arbitrage,
    tradeTagged,
    untagged,
  };
}

export function* levelsOf(stack: Stack, side: Side): Generator<Level> {
  for (let rank = 0; rank < side.levelCount; rank += 1) yield levelAt(stack, side, rank);
}

/** Undefined for an action that is de minimis or has no volume. */
export function levelOfAction(stack: Stack, index: number): Level | undefined {
  const rank = stack.ranks[index] ?? -1;
  return rank < 0
    ? undefined
    : levelAt(stack, (stack.volumes[index] ?? 0n) < 0n ? stack.bids : stack.offers, rank);
}

/** 1.1: an accepted volume is a BM Unit's total for one bid-offer pair and side. */
function sumAcceptances(actions: Action[], volumes: Column, totalDigits: number): Column {
  const totals = column(actions.length, totalDigits);
  const firstOfGroup = new Map<string, number>();
  const firsts = actions.map(({ id, bidOfferPairId }, index) => {
    const volume = volumes[index] ?? 0n;
    let first = index;
    if (bidOfferPairId !== undefined && bidOfferPairId !== null) {
      const key = JSON.stringify([String(id), String(bidOfferPairId), volume < 0n]);
      first = firstOfGroup.get(key) ?? index;
      firstOfGroup.set(key, first);
    }
    totals[first] = (totals[first] ?? 0n) + volume;
    return first;
  });
  firsts.forEach((first, index) => (totals[index] = totals[first] ?? 0n));
  return totals;
}

/** Paragraph 2: the dearest bid meets the cheapest offer for as long as that offer is no dearer. */
function arbitrageVolume(bids: Side, offers: Side): bigint {
  let matched = 0n;
  let bid = 0;
  let offer = 0;
  while (bid < bids.pricedLevelCount && offer < offers.pricedLevelCount) {
    if ((offers.prices[offer] ?? 0n) > (bids.prices[bid] ?? 0n)) break;
    matched = lesser(bids.runningVolumes[bid] ?? 0n, offers.runningVolumes[offer] ?? 0n);
    if (bids.runningVolumes[bid] === matched) bid += 1;
    if (offers.runningVolumes[offer] === matched) offer += 1;
  }
  return matched;
}

/** The stages that the annex and today's rules share. Volumes are counted to at least `leastPlaces`. */
export function tagStack(
  { dmat, brl, actions }: { dmat: DecimalText; brl: DecimalText; actions: Action[] },
  leastPlaces = 0,
): Stack {
  const volumes = scaleAll(
    actions.map(({ volume }) => volume),
    Math.max(placesOf(dmat), placesOf(brl), leastPlaces),
  );
  const prices = scaleAll(actions.map(({ price }) => price ?? "0"));
  const totalDigits = volumes.digits + String(actions.length).length;
  const acceptedVolumes = sumAcceptances(actions, volumes.values, totalDigits);
  const threshold = toScaled(dmat, volumes.places);
  const ranks = new Int32Array(actions.length).fill(-1);

  /** Paragraph 1A sets de minimis volumes aside. The rest are ranked, and each action is told its level. */
  function rankSide(sign: bigint): Side {
    const priced: number[] = [];
    const unpriced: number[] = [];
    let deMinimis = 0n;
    let deMinimisCount = 0;
    volumes.values.forEach((volume, index) => {
      if (volume * sign <= 0n) return;
      if (magnitude(acceptedVolumes[index] ?? 0n) >= threshold) {
        (actions[index]?.price === null ? unpriced : priced).push(index);
      } else {
        deMinimis += magnitude(volume);
        deMinimisCount += 1;
      }
    });
    const ranked = sortedBy(priced, (index) => sign * (prices.values[index] ?? 0n), prices.digits).concat(
      unpriced,
    );

    const side: Side = {
      levelCount: 0,
      pricedLevelCount: 0,
      prices: column(ranked.length, prices.digits),
      runningVolumes: column(ranked.length, totalDigits),
      actionCounts: new Uint32Array(ranked.length),
      volume: 0n,
      deMinimis,
      deMinimisCount,
    };
    for (const index of ranked) {
      const price = prices.values[index] ?? 0n;
      if (side.levelCount === 0 || index === unpriced[0] || price !== side.prices[side.levelCount - 1])
        side.levelCount += 1;
      const rank = side.levelCount - 1;
      side.volume += magnitude(volumes.values[index] ?? 0n);
      side.prices[rank] = price;
      side.runningVolumes[rank] = side.volume;
      side.actionCounts[rank] = (side.actionCounts[rank] ?? 0) + 1;
      ranks[index] = rank;
    }
    side.pricedLevelCount = side.levelCount - Math.min(unpriced.length, 1);
    return side;
  }

  const bids = rankSide(-1n);
  const offers = rankSide(1n);
  const arbitrage = arbitrageVolume(bids, offers);
  const reserve = toScaled(brl, volumes.places);
  // Paragraph 3: all but BRL of what is left on the smaller side, and as much of the other.
  const aboveReserve = lesser(bids.volume, offers.volume) - arbitrage - reserve;
  return {
    volumePlaces: volumes.places,
    volumeUnit: 10n ** BigInt(volumes.places),
    priceUnit: 10n ** BigInt(prices.places),
    dmat: threshold,
    brl: reserve,
    bids,
    offers,
    arbitrage,
    tradeTagged: aboveReserve > 0n ? aboveReserve : 0n,
    volumes: volumes.values,
    acceptedVolumes,
    ranks,
  };
}
