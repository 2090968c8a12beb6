import { dec, fixed, type DecimalText } from "@/lib/exact/decimal";
import { formatPercent } from "@/lib/exact/format";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { parseInput } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { inverseProblems } from "./check-auction";
import { decrementPercent } from "./decrement";
import { inverseInput, PRICE_PLACES, type PricedEdc, type PricedRound } from "./input";
import { decrementAt, ladderOf, lowerPrice, type Ladder } from "./ladder";
import { decideRegime, type RegimeDecision } from "./regime";
import type { Regime } from "./tables";

/** Both ends are included. */
export interface Range {
  least: number;
  most: number;
}

export interface NextPrice {
  price: DecimalText;
  working: WorkingStep[];
}

export interface InferredEdc {
  /** From the prices and the reported upper bound alone. */
  tranchesBid: Range;
  excessSupply: Range;
  /** Narrower, if the reported range is the sum of these EDCs' excesses. Null where it cannot be. */
  tranchesBidIfSummed: Range | null;
  /** What the next round's bids can set, highest first. */
  possibleNextPrices: NextPrice[];
  working: WorkingStep[];
}

export interface InverseResult extends RegimeDecision {
  round: number;
  edcs: Record<string, InferredEdc>;
  warnings: string[];
}

interface Rung extends Range {
  decrement: DecimalText;
  price: DecimalText;
}

const clause = "IX.G.2";

export function describeRange({ least, most }: Range): string {
  return least === most ? String(least) : `${least} to ${most}`;
}

/** Each run of excess supply that can occur, from none upwards, with the price that it sets. */
function rungsOf(ladder: Ladder, goingPrice: DecimalText): Rung[] {
  const steps = ladder.mostExcess.map((most, index) => ({
    least: (ladder.mostExcess[index - 1] ?? 0) + 1,
    most: Math.min(most, ladder.possibleExcess),
  }));
  return [{ least: 0, most: 0 }, ...steps.filter(({ least, most }) => least <= most)].map((range) => {
    const decrement = decrementAt(ladder, range.least);
    return { ...range, decrement, price: lowerPrice(goingPrice, decrement).nextPrice };
  });
}

function refusal(rungs: Rung[], { goingPrice, nextPrice }: PricedEdc, regime: Regime): string {
  const prices = rungs.map(({ price }) => price).sort((a, b) => dec(a).comparedTo(b));
  const nearest = [
    prices.findLast((price) => dec(price).lt(nextPrice)),
    prices.find((price) => dec(price).gt(nextPrice)),
  ].filter((price) => price !== undefined);
  return `cannot follow ${goingPrice} in Regime ${regime}. The nearest possible ${nearest.length > 1 ? "prices are" : "price is"} ${nearest.join(" and ")}`;
}

/** The next round's upper bound, or else each that is no higher than this round's, with the regime that it brings. */
function nextRounds(
  input: PricedRound,
  before: Regime,
  roundOneUpperBound: number,
): { upperBound: number; regime: Regime }[] {
  const { nextUpperBound, excessSupplyUpperBound, round, terms } = input;
  const bounds =
    nextUpperBound === undefined ? [...Array(excessSupplyUpperBound + 1).keys()] : [nextUpperBound];
  return bounds.map((upperBound) => {
    const { regime } = decideRegime({ round: round + 1, before, upperBound, roundOneUpperBound }, terms);
    return { upperBound, regime };
  });
}

function nextPricesOf(
  input: PricedRound,
  edc: PricedEdc,
  rounds: ReturnType<typeof nextRounds>,
): NextPrice[] {
  const ways = new Map<DecimalText, Map<string, WorkingStep>>();
  for (const { upperBound, regime } of rounds) {
    for (const { least, decrement, price } of rungsOf(
      ladderOf(input, edc, regime, upperBound),
      edc.nextPrice,
    )) {
      const label =
        least === 0 ? "No excess supply" : `Regime ${regime}, ${formatPercent(decrementPercent(decrement))}`;
      const formula = `${edc.nextPrice} less ${edc.nextPrice} × ${dec(decrement).toFixed()} to the nearest 0.001`;
      const steps = ways.get(price) ?? new Map<string, WorkingStep>();
      ways.set(price, steps.set(label, { label, formula, value: `${price} ¢/kWh`, clause }));
    }
  }
  return Array.from(ways, ([price, steps]) => ({ price, working: [...steps.values()] })).sort((a, b) =>
    dec(b.price).comparedTo(a.price),
  );
}

function bidsOf(
  { registeredBidders }: PricedRound,
  { trancheTarget, loadCap }: PricedEdc,
  excess: Range,
): Range {
  return {
    least: excess.least === 0 ? 0 : trancheTarget + excess.least,
    most: Math.min(trancheTarget + excess.most, registeredBidders * loadCap),
  };
}

function priceSteps({ goingPrice, nextPrice }: PricedEdc, ladder: Ladder, matches: Rung[]): WorkingStep[] {
  const fall = `${goingPrice} to ${nextPrice} is a fall of ${fixed(dec(goingPrice).minus(nextPrice), PRICE_PLACES)}`;
  const decrements = matches.map(({ decrement }) => formatPercent(decrementPercent(decrement))).join(" or ");
  const runs = matches.map(describeRange).join(" or ");
  return [
    { label: "Decrement", formula: fall, value: decrements, clause },
    { label: "Maximum excess", formula: ladder.formula, value: String(ladder.maximumExcess), clause },
    {
      label: "Excess supply",
      formula:
        "The whole tranches whose ratio to the maximum falls in that step, up to the reported upper bound",
      value: runs,
      clause,
    },
  ];
}

/** What a bidder can tell from one round's going prices, the next round's, and the reported range of excess supply. */
export function calcInverseDecrements(raw: unknown): InverseResult {
  const input = parseInput(inverseInput, raw);
  throwIfAny(inverseProblems(input));
  const { round, excessSupplyLowerBound: lowerBound, excessSupplyUpperBound: upperBound } = input;
  const roundOneUpperBound = input.roundOneUpperBound ?? upperBound;
  const decision = decideRegime(
    { round, before: input.startingRegime, upperBound, roundOneUpperBound },
    input.terms,
  );

  const problems: Problem[] = [];
  const found = input.edcs.map((edc, index) => {
    const ladder = ladderOf(input, edc, decision.regime, upperBound);
    const rungs = rungsOf(ladder, edc.goingPrice);
    // At a very low price, rounding makes neighbouring steps look alike.
    const matches = rungs.filter(({ price }) => dec(price).eq(edc.nextPrice));
    if (matches.length === 0)
      problems.push({ field: `edcs.${index}.nextPrice`, message: refusal(rungs, edc, decision.regime) });
    const excess = { least: matches[0]?.least ?? 0, most: matches.at(-1)?.most ?? 0 };
    return { edc, excess, working: priceSteps(edc, ladder, matches) };
  });
  throwIfAny(problems);

  const sumOf = (end: keyof Range): number =>
    found.reduce((tranches, { excess }) => tranches + excess[end], 0);
  const total = { least: sumOf("least"), most: sumOf("most") };
  const reported = describeRange({ least: lowerBound, most: upperBound });
  const fits = total.least <= upperBound && total.most >= lowerBound;
  const later = nextRounds(input, decision.regime, roundOneUpperBound);

  const edcs = found.map(({ edc, excess, working }): [string, InferredEdc] => {
    const others = { least: total.least - excess.least, most: total.most - excess.most };
    const narrowed = {
      least: Math.max(excess.least, lowerBound - others.most),
      most: Math.min(excess.most, upperBound - others.least),
    };
    const tranchesBid = bidsOf(input, edc, excess);
    const tranchesBidIfSummed = fits ? bidsOf(input, edc, narrowed) : null;
    const formula =
      excess.least === 0
        ? "Any bid up to the target leaves the price"
        : `The excess + a target of ${edc.trancheTarget}`;
    working.push({ label: "Tranches bid", formula, value: describeRange(tranchesBid), clause });
    if (tranchesBidIfSummed) {
      working.push({
        label: "If the total is these EDCs' alone",
        formula: `Of the ${reported} reported, the other EDCs account for ${describeRange(others)}`,
        value: describeRange(tranchesBidIfSummed),
        clause: "Our reading",
      });
    }
    const possibleNextPrices = nextPricesOf(input, edc, later);
    return [
      edc.name,
      { tranchesBid, excessSupply: excess, tranchesBidIfSummed, possibleNextPrices, working },
    ];
  });
  const warning = `These prices need an excess supply of ${describeRange(total)} tranches in all, and ${reported} were reported. Check the range, and that every EDC is here.`;
  return { round, ...decision, edcs: Object.fromEntries(edcs), warnings: fits ? [] : [warning] };
}
