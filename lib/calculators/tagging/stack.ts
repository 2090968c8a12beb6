import type { Action, TaggingInput } from "./input";
import { lesser, magnitude, placesOf, toScaled } from "./scaled";

/**
 * Everything on one side at one price that is not de minimis. Equal prices share pro rata (2.5, 3.1(g)), so
 * tagging whole levels gives the annex's result whatever its "random" order. Volumes are unsigned.
 */
export interface Level {
  price: bigint;
  actionCount: number;
  volume: bigint;
  arbitrage: bigint;
  tradeTagged: bigint;
}

export interface Side {
  /** In the order in which arbitrage takes them: the dearest bid or the cheapest offer first. */
  levels: Level[];
  deMinimis: bigint;
  deMinimisCount: number;
}

/** One settlement period, in whole units: `volumeUnit` of them make 1 MWh and `priceUnit` make £1/MWh. */
export interface Stack {
  volumeUnit: bigint;
  priceUnit: bigint;
  brl: bigint;
  bids: Side;
  offers: Side;
  /** Per action, in input order: its signed volume, the total tested against DMAT, and its level if it has one. */
  volumes: bigint[];
  acceptedVolumes: bigint[];
  levelOfAction: (Level | undefined)[];
}

export function untaggedOf(level: Level): bigint {
  return level.volume - level.arbitrage - level.tradeTagged;
}

export function totalOf(side: Side, part: (level: Level) => bigint): bigint {
  return side.levels.reduce((total, level) => total + part(level), 0n);
}

export function nonArbitrageTotal(side: Side): bigint {
  return totalOf(side, (level) => level.volume - level.arbitrage);
}

/** 1.1: an accepted volume is a BM Unit's total for one bid-offer pair and side. */
function sumAcceptances(actions: Action[], volumes: bigint[]): bigint[] {
  const totals = new Map<string, { volume: bigint }>();
  const shared = actions.map(({ id, bidOfferPairId }, index) => {
    if (bidOfferPairId === undefined || bidOfferPairId === null) return undefined;
    const volume = volumes[index] ?? 0n;
    const key = JSON.stringify([String(id), String(bidOfferPairId), volume < 0n]);
    const total = totals.get(key) ?? { volume: 0n };
    totals.set(key, total);
    total.volume += volume;
    return total;
  });
  return volumes.map((volume, index) => shared[index]?.volume ?? volume);
}

function cheapestFirst(a: Level, b: Level): number {
  return a.price < b.price ? -1 : 1;
}

/** Paragraph 1A: sets the de minimis volumes aside, and ranks the rest by price. */
function buildStack({ dmat, brl, actions }: TaggingInput): Stack {
  let volumePlaces = Math.max(placesOf(dmat), placesOf(brl));
  let pricePlaces = 0;
  for (const { volume, price } of actions) {
    volumePlaces = Math.max(volumePlaces, placesOf(volume));
    pricePlaces = Math.max(pricePlaces, placesOf(price));
  }
  const threshold = toScaled(dmat, volumePlaces);
  const volumes = actions.map(({ volume }) => toScaled(volume, volumePlaces));
  const acceptedVolumes = sumAcceptances(actions, volumes);
  const bids: Side = { levels: [], deMinimis: 0n, deMinimisCount: 0 };
  const offers: Side = { levels: [], deMinimis: 0n, deMinimisCount: 0 };
  // Keyed by text: V8 hashes only the lowest 64 bits of a BigInt.
  const bidsByPrice = new Map<string, Level>();
  const offersByPrice = new Map<string, Level>();

  const levelOfAction = actions.map((action, index) => {
    const volume = volumes[index] ?? 0n;
    if (volume === 0n) return undefined;
    const side = volume < 0n ? bids : offers;
    if (magnitude(acceptedVolumes[index] ?? 0n) < threshold) {
      side.deMinimis += magnitude(volume);
      side.deMinimisCount += 1;
      return undefined;
    }
    const byPrice = volume < 0n ? bidsByPrice : offersByPrice;
    const price = toScaled(action.price, pricePlaces);
    const key = price.toString();
    let level = byPrice.get(key);
    if (!level) {
      level = { price, actionCount: 0, volume: 0n, arbitrage: 0n, tradeTagged: 0n };
      byPrice.set(key, level);
      side.levels.push(level);
    }
    level.actionCount += 1;
    level.volume += magnitude(volume);
    return level;
  });

  offers.levels.sort(cheapestFirst);
  bids.levels.sort(cheapestFirst).reverse();
  return {
    volumeUnit: 10n ** BigInt(volumePlaces),
    priceUnit: 10n ** BigInt(pricePlaces),
    brl: toScaled(brl, volumePlaces),
    bids,
    offers,
    volumes,
    acceptedVolumes,
    levelOfAction,
  };
}

/** Paragraph 2: the dearest bid meets the cheapest offer for as long as that offer is no dearer. */
function tagArbitrage({ bids, offers }: Stack): void {
  let offerIndex = 0;
  for (const bid of bids.levels) {
    while (bid.arbitrage < bid.volume) {
      const offer = offers.levels[offerIndex];
      if (!offer || offer.price > bid.price) return;
      const matched = lesser(bid.volume - bid.arbitrage, offer.volume - offer.arbitrage);
      bid.arbitrage += matched;
      offer.arbitrage += matched;
      if (offer.arbitrage === offer.volume) offerIndex += 1;
    }
  }
}

/** Paragraph 3: all but BRL of the smaller side, and as much of the other, from the far end of each. */
function tagTrades({ bids, offers, brl }: Stack): void {
  const volume = lesser(nonArbitrageTotal(bids), nonArbitrageTotal(offers)) - brl;
  for (const side of [bids, offers]) {
    let left = volume;
    for (const level of side.levels.toReversed()) {
      if (left <= 0n) break;
      level.tradeTagged = lesser(left, level.volume - level.arbitrage);
      left -= level.tradeTagged;
    }
  }
}

export function tagStack(input: TaggingInput): Stack {
  const stack = buildStack(input);
  tagArbitrage(stack);
  tagTrades(stack);
  return stack;
}
