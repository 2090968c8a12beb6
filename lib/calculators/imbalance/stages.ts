import { dec, type DecimalText } from "@/lib/exact/decimal";
import { InputError } from "@/lib/exact/input-error";
import { lesser, placesOf, toScaled } from "../tagging/scaled";
import { tagStack, type Side, type Stack } from "../tagging/stack";
import { isFlagged, TODAYS_TERMS, type FlaggedAction, type ImbalanceInput } from "./input";
import { NIL, ratioOf, share, times, type Ratio } from "./ratio";

/**
 * A side runs from its cheapest volume to its dearest, and each stage leaves one stretch of it. Flagging takes
 * the price from whole levels at the dear end, since a level with an unflagged action is not dearer than itself.
 */
export interface Stretch {
  from: bigint;
  to: bigint;
}

export interface SideStages {
  side: Side;
  /** 1 for offers and -1 for bids, so that a price times this rises with dearness. */
  sign: bigint;
  /** The level of the dearest unflagged, priced action that arbitrage leaves, or -1. Later levels have no price. */
  lastPricedRank: number;
  /** What arbitrage leaves without a price, and what NIV tagging leaves of that. */
  unpriced: bigint;
  unpricedLeft: bigint;
  /** What NIV tagging leaves with a price. */
  pricedLeft: Stretch;
}

export interface Replacement {
  /** £/MWh. */
  price: Ratio;
  /** The priced volume that it is the mean of. Zero for the market price. */
  volume: bigint;
}

/** Where PAR stops on the side that is left. The repriced actions rank as one level at their new price. */
export interface ParTagging {
  volume: bigint;
  /** The priced volume that is dearer than the repriced actions, level with them, and cheaper. */
  dearer: Stretch;
  level: Stretch;
  cheaper: Stretch;
  /** The share that PAR keeps of the repriced actions and of those level with them. */
  repricedShare: Ratio;
}

export interface Stages {
  /** With each STOR offer at the price that it takes. */
  actions: FlaggedAction[];
  stack: Stack;
  bids: SideStages;
  offers: SideStages;
  niv: bigint;
  replacement: Replacement | null;
  /** Null when the net imbalance volume is zero. */
  par: ParTagging | null;
}

/** What each stage leaves of a level, as a share of its volume. */
export interface LevelShares {
  arbitrage: Ratio;
  niv: Ratio;
  par: Ratio;
  lostPrice: boolean;
  repriced: boolean;
}

const greater = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const lengthOf = ({ from, to }: Stretch): bigint => greater(to - from, 0n);
const overlap = (a: Stretch, b: Stretch): bigint =>
  lengthOf({ from: greater(a.from, b.from), to: lesser(a.to, b.to) });
const dearest = ({ from, to }: Stretch, volume: bigint): Stretch => ({
  from: greater(from, to - greater(volume, 0n)),
  to,
});

function stretchOf({ runningVolumes }: Side, rank: number): Stretch {
  return { from: runningVolumes[rank - 1] ?? 0n, to: runningVolumes[rank] ?? 0n };
}

export function marketPriceOf({ marketPrice }: ImbalanceInput, because: string): Ratio {
  if (!marketPrice)
    throw InputError.at("marketPrice", `is required: the market price applies, because ${because}`);
  return ratioOf(marketPrice);
}

/** Step 1. */
function withScarcityPrice({ actions, reserveScarcityPrice: least }: ImbalanceInput): FlaggedAction[] {
  if (!least) return actions;
  const isRaised = ({ storProviderFlag, price, volume }: FlaggedAction): boolean =>
    Boolean(storProviderFlag) && price !== null && dec(volume).gt(0) && dec(price).lt(least);
  return actions.map((action) => (isRaised(action) ? { ...action, price: least } : action));
}

/** Steps 4 and 5. With no reserve level, the annex's trade tagged volume is the smaller side's. */
function classify(stack: Stack, actions: FlaggedAction[], side: Side, sign: bigint): SideStages {
  let dearestUnflagged = -1;
  actions.forEach((action, index) => {
    const rank = stack.ranks[index] ?? -1;
    if (rank <= dearestUnflagged || action.price === null || isFlagged(action)) return;
    if ((stack.volumes[index] ?? 0n) * sign > 0n) dearestUnflagged = rank;
  });
  const pricedTo = greater(stretchOf(side, dearestUnflagged).to, stack.arbitrage);
  const unpriced = side.volume - pricedTo;
  return {
    side,
    sign,
    lastPricedRank: pricedTo > stack.arbitrage ? dearestUnflagged : -1,
    unpriced,
    unpricedLeft: greater(unpriced - stack.tradeTagged, 0n),
    pricedLeft: { from: stack.arbitrage, to: lesser(pricedTo, side.volume - stack.tradeTagged) },
  };
}

/** Step 6. */
function replacementOf(input: ImbalanceInput, stack: Stack, left: SideStages, rpar: bigint): Replacement {
  const reference = dearest(left.pricedLeft, rpar);
  const volume = lengthOf(reference);
  if (volume === 0n) return { price: marketPriceOf(input, "only unpriced actions remain"), volume };
  let cost = 0n;
  for (let rank = 0; rank <= left.lastPricedRank; rank += 1)
    cost += (left.side.prices[rank] ?? 0n) * overlap(stretchOf(left.side, rank), reference);
  return { price: [cost, volume * stack.priceUnit], volume };
}

/** Step 7. */
function tagPar(stack: Stack, left: SideStages, replacement: Replacement | null, par: bigint): ParTagging {
  const { side, sign, pricedLeft, unpricedLeft } = left;
  const level = { from: pricedLeft.from, to: pricedLeft.from };
  if (replacement) {
    const [cost, volume] = replacement.price;
    for (let rank = 0; rank <= left.lastPricedRank; rank += 1) {
      const excess = sign * ((side.prices[rank] ?? 0n) * volume - cost * stack.priceUnit);
      if (excess > 0n) break;
      level.to = greater(level.to, lesser(stretchOf(side, rank).to, pricedLeft.to));
      if (excess < 0n) level.from = level.to;
    }
  }
  const dearer = dearest({ from: level.to, to: pricedLeft.to }, par);
  const tied = lengthOf(level) + unpricedLeft;
  const keptOfTied = lesser(par - lengthOf(dearer), tied);
  const cheaper = dearest({ from: pricedLeft.from, to: level.from }, par - lengthOf(dearer) - keptOfTied);
  const volume = lengthOf(dearer) + keptOfTied + lengthOf(cheaper);
  return { volume, dearer, level, cheaper, repricedShare: share(keptOfTied, tied) };
}

export function termsOf({ dmat, par, rpar }: ImbalanceInput): Record<keyof typeof TODAYS_TERMS, DecimalText> {
  return { dmat: dmat ?? TODAYS_TERMS.dmat, par: par ?? TODAYS_TERMS.par, rpar: rpar ?? TODAYS_TERMS.rpar };
}

/** Steps 1 to 7. De minimis and arbitrage are the annex's. */
export function runStages(input: ImbalanceInput): Stages {
  const { dmat, par, rpar } = termsOf(input);
  const actions = withScarcityPrice(input);
  const stack = tagStack({ dmat, brl: "0", actions }, Math.max(placesOf(par), placesOf(rpar)));
  const bids = classify(stack, actions, stack.bids, -1n);
  const offers = classify(stack, actions, stack.offers, 1n);
  const niv = stack.offers.volume - stack.bids.volume;
  const left = niv > 0n ? offers : bids;
  const replacement =
    left.unpricedLeft > 0n ? replacementOf(input, stack, left, toScaled(rpar, stack.volumePlaces)) : null;
  const tagged = niv === 0n ? null : tagPar(stack, left, replacement, toScaled(par, stack.volumePlaces));
  return { actions, stack, bids, offers, niv, replacement, par: tagged };
}

export function sideOfAction({ stack, bids, offers }: Stages, index: number): SideStages {
  return (stack.volumes[index] ?? 0n) < 0n ? bids : offers;
}

/** Null for an action that is de minimis or has no volume. */
export function sharesOfAction(stages: Stages, index: number): LevelShares | null {
  const { stack, par } = stages;
  const rank = stack.ranks[index] ?? -1;
  if (rank < 0) return null;
  const { side, lastPricedRank, unpriced, unpricedLeft, pricedLeft } = sideOfAction(stages, index);
  const stretch = stretchOf(side, rank);
  const within = (other: Stretch): Ratio => share(overlap(stretch, other), lengthOf(stretch));
  const arbitrage = within({ from: stack.arbitrage, to: side.volume });
  const lostPrice = rank > lastPricedRank && arbitrage !== NIL;
  const niv = lostPrice ? times(arbitrage, share(unpricedLeft, unpriced)) : within(pricedLeft);
  if (niv === NIL || !par) return { arbitrage, niv, par: NIL, lostPrice, repriced: false };

  const kept =
    lostPrice || overlap(stretch, par.level) > 0n
      ? times(niv, par.repricedShare)
      : within(stretch.to > par.level.to ? par.dearer : par.cheaper);
  return { arbitrage, niv, par: kept, lostPrice, repriced: lostPrice };
}
