import { z } from "zod";
import { dec } from "@/lib/exact/decimal";
import { formatNumber } from "@/lib/exact/format";
import { decimalText, positiveDecimal, requiredText } from "@/lib/exact/schemas";
import { REGIMES, TABLES_2019, TERMS_2019 } from "./tables";

export const PRICE_PLACES = 3;
export const DECREMENT_PLACES = 6;
// Keeps bidders × load cap an exact JavaScript integer.
const MAX_COUNT = 1_000_000;
const MAX_EDCS = 100;
const MAX_ROUNDS = 1000;
// The inverse tries each bound that the next round could report.
const MAX_REPORTED_BOUND = 1000;

/** A whole number, which a form or a spreadsheet may have given as text. */
function count(least: number, most = MAX_COUNT): z.ZodType<number> {
  return decimalText
    .refine((text) => dec(text).isInteger() && dec(text).gte(least) && dec(text).lte(most), {
      error: `must be a whole number from ${least} to ${formatNumber(most)}`,
      abort: true,
    })
    .transform((text) => Math.abs(Number(text)));
}

const regime = count(1, REGIMES.length).pipe(z.literal(REGIMES));

const price = positiveDecimal.refine(
  (text) => dec(text).decimalPlaces() <= PRICE_PLACES,
  `must be in cents per kWh, with at most ${PRICE_PLACES} decimal places`,
);

const edcTerms = z.object({ name: requiredText(100), trancheTarget: count(1), loadCap: count(1) });
/** With the going price of the first round given. */
const edc = edcTerms.extend({ startingPrice: price });
/** With the going prices of one round and the next. */
const pricedEdc = edcTerms.extend({ goingPrice: price, nextPrice: price });

function edcList<Schema extends z.ZodType>(each: Schema): z.ZodArray<Schema> {
  return z.array(each).min(1, "needs at least one EDC").max(MAX_EDCS, `must have at most ${MAX_EDCS} EDCs`);
}

const round = z.object({
  excessSupplyUpperBound: count(0),
  tranchesBid: z.record(z.string().trim(), count(0)),
});

const step = z.object({
  ratioUpTo: positiveDecimal
    .refine((text) => dec(text).lte(1), "must be a ratio of at most 1, such as 0.15")
    .nullable()
    .default(null),
  decrement: positiveDecimal
    .refine((text) => dec(text).lt(1), "must be less than the whole price")
    .refine(
      (text) => dec(text).decimalPlaces() <= DECREMENT_PLACES,
      "must be no finer than 0.000001, or 0.0001%",
    ),
});

const table = z.object({
  regime,
  minTrancheTarget: count(1),
  steps: z.array(step).min(1, "needs at least one step").max(100, "must have at most 100 steps"),
});

export const auctionInput = z.object({
  registeredBidders: count(1),
  edcs: edcList(edc),
  rounds: z.array(round).max(MAX_ROUNDS, `must have at most ${formatNumber(MAX_ROUNDS)} rounds`),
  /** These three pick up an auction part of the way through. */
  firstRound: count(1).default(1),
  startingRegime: regime.default(1),
  roundOneUpperBound: count(0).optional(),
  /** These two replace the 2019 formulas with another year's. */
  tables: z.array(table).max(100, "must have at most 100 tables").default(TABLES_2019),
  terms: z
    .strictObject({
      firstChangeRound: count(1).default(TERMS_2019.firstChangeRound),
      regime2DropTranches: count(0).default(TERMS_2019.regime2DropTranches),
      regime3BoundTranches: count(0).default(TERMS_2019.regime3BoundTranches),
      boundFloorTranches: count(0).default(TERMS_2019.boundFloorTranches),
    })
    .default(TERMS_2019),
});

export const inverseInput = auctionInput.omit({ rounds: true, firstRound: true }).extend({
  edcs: edcList(pricedEdc),
  /** The round whose bids are inferred, and the range of total excess supply that was reported for it. */
  round: count(1),
  excessSupplyLowerBound: count(0).default(0),
  excessSupplyUpperBound: count(0, MAX_REPORTED_BOUND),
  nextUpperBound: count(0).optional(),
});

export type PricedRound = z.output<typeof inverseInput>;
export type PricedEdc = z.output<typeof pricedEdc>;
export type Auction = z.output<typeof auctionInput>;
export type Edc = z.output<typeof edc>;
export type Round = z.output<typeof round>;
