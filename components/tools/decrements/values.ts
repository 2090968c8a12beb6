import { z } from "zod";
import { decrementPercent } from "@/lib/calculators/decrements/decrement";
import { TABLES_2019, TERMS_2019, type DecrementTable } from "@/lib/calculators/decrements/tables";
import type { AuctionRow } from "@/lib/files/readers/auction";
import type { TypedRow } from "../blank-rows";
import { edited, fromFile, originOf, originsSchema, type Input, type Inputs, type Traced } from "../origins";

const text = z.string();
const rows = z.array(z.record(text, text));

/** What a bidder was told of one round. The two prices that go with it are in each EDC's row. */
const reported = z.object({
  round: text.default("1"),
  excessSupplyLowerBound: text.default(""),
  excessSupplyUpperBound: text.default(""),
  startingRegime: text.default("1"),
  roundOneUpperBound: text.default(""),
  nextUpperBound: text.default(""),
});

/** The form. A round keeps each EDC's bid under that EDC's `key`, so that renaming or removing one moves no bid. */
const valuesSchema = z.object({
  from: z.enum(["bids", "prices"]).default("bids"),
  reported: reported.prefault({}),
  registeredBidders: text,
  firstRound: text,
  startingRegime: text,
  roundOneUpperBound: text,
  edcs: z.array(z.object({ key: z.string().regex(/^edc\w+$/) }).catchall(text)),
  rounds: rows,
  /** A row per step of every table. */
  steps: rows,
  terms: z.object({
    firstChangeRound: text,
    regime2DropTranches: text,
    regime3BoundTranches: text,
    boundFloorTranches: text,
  }),
});
export type Values = z.output<typeof valuesSchema>;

export const SAVE_FORMAT = {
  id: "decrements",
  version: 1,
  schema: valuesSchema.extend({ origins: originsSchema }),
};

/** Figures of one way of working, which are for the round that `typedRound` names. */
function ofRound(from: Values["from"], typedRound: (values: Values) => string): Partial<Input<Values>> {
  return {
    heldFor(values) {
      const round = typedRound(values).trim();
      return /^\d+$/.test(round) ? `${from === "bids" ? "a start in " : ""}round ${Number(round)}` : null;
    },
    stays: true,
    needsMark: (values) => values.from === from,
  };
}
const FROM_BIDS = ofRound("bids", ({ firstRound }) => firstRound);
const FROM_PRICES = ofRound("prices", ({ reported: { round } }) => round);

export const INPUTS: Inputs<Values> = {
  bidders: { label: "the registered bidders", fields: ["registeredBidders"] },
  edcs: { label: "the targets and load caps", fields: ["edcs.trancheTarget", "edcs.loadCap"] },
  startingPrices: { label: "the starting prices", fields: ["edcs.startingPrice"], ...FROM_BIDS },
  rounds: { label: "the tranches bid", fields: ["rounds"], ...FROM_BIDS },
  prices: { label: "the two rounds' prices", fields: ["edcs.goingPrice", "edcs.nextPrice"], ...FROM_PRICES },
  reported: {
    label: "the total excess supply",
    fields: ["reported.excessSupplyLowerBound", "reported.excessSupplyUpperBound", "reported.nextUpperBound"],
    ...FROM_PRICES,
  },
  formulas: { label: "the decrement tables", fields: ["steps", "terms"], needsMark: () => false },
};

function asText<Key extends string>(record: Record<Key, string | number>): Record<Key, string> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, String(value)])) as Record<
    Key,
    string
  >;
}

function stepRows(tables: DecrementTable[]): TypedRow[] {
  return tables.flatMap(({ regime, minTrancheTarget, steps }) =>
    steps.map(({ ratioUpTo, decrement }) =>
      asText({
        regime,
        minTrancheTarget,
        ratioUpTo: ratioUpTo ?? "",
        decrement: decrementPercent(decrement),
      }),
    ),
  );
}

export const FORMULAS_2019: Pick<Values, "steps" | "terms"> = {
  steps: stepRows(TABLES_2019),
  terms: asText(TERMS_2019),
};

/** An auction without formulas of its own keeps the ones given. */
export function valuesOf(auction: AuctionRow, formulas: Pick<Values, "steps" | "terms">): Values {
  const {
    registeredBidders,
    firstRound,
    startingRegime = 1,
    roundOneUpperBound = "",
    edcs,
    rounds,
    tables,
    terms,
  } = auction;
  return {
    from: "bids",
    reported: reported.parse({}),
    ...asText({ registeredBidders, firstRound, startingRegime, roundOneUpperBound }),
    edcs: edcs.map((edc, index) => ({ key: `edc${index}`, ...asText(edc) })),
    rounds: rounds.map(({ excessSupplyUpperBound, tranchesBid }) => {
      const bids = new Map(Object.entries(tranchesBid));
      return asText({
        excessSupplyUpperBound,
        ...Object.fromEntries(edcs.map(({ name }, index) => [`edc${index}`, bids.get(name) ?? ""])),
      });
    }),
    steps: tables ? stepRows(tables) : formulas.steps,
    terms: terms ? asText(terms) : formulas.terms,
  };
}

/** Tables that were typed hold for the next file too. Those that came with an earlier file go with it. */
export function withAuction(work: Traced<Values>, file: string, auction: AuctionRow): Traced<Values> {
  const { from } = originOf(work, "formulas");
  const { steps, terms, ...rest } = valuesOf(auction, from === "file" ? FORMULAS_2019 : work);
  if (auction.tables ?? auction.terms) return fromFile(INPUTS, work, file, { ...rest, steps, terms });
  return fromFile(INPUTS, edited(INPUTS, work, { steps, terms }), file, rest);
}

// Invented, with one EDC for each size of table, and bids that pass through all three regimes.
const EDCS = [
  { name: "North", trancheTarget: 28, loadCap: 13, startingPrice: "14.500" },
  { name: "Central", trancheTarget: 15, loadCap: 7, startingPrice: "13.750" },
  { name: "Coast", trancheTarget: 7, loadCap: 3, startingPrice: "13.000" },
  { name: "Valley", trancheTarget: 2, loadCap: 2, startingPrice: "15.250" },
];
const ROUNDS = [
  [70, 62, 33, 16, 8],
  [70, 59, 34, 17, 7],
  [65, 56, 32, 17, 7],
  [60, 53, 31, 16, 6],
  [50, 48, 28, 15, 6],
  [40, 44, 25, 13, 5],
  [30, 39, 23, 12, 4],
  [20, 35, 20, 9, 4],
  [20, 31, 17, 7, 3],
  [20, 28, 15, 7, 2],
];

export const EXAMPLE_BIDS: Values = valuesOf(
  {
    registeredBidders: 14,
    firstRound: 1,
    edcs: EDCS,
    rounds: ROUNDS.map(([excessSupplyUpperBound = 0, ...bids]) => ({
      excessSupplyUpperBound,
      tranchesBid: Object.fromEntries(EDCS.map(({ name }, index) => [name, bids[index] ?? 0])),
    })),
  },
  FORMULAS_2019,
);

/** The same auction as a bidder sees its first round. */
export const EXAMPLE: Values = {
  ...EXAMPLE_BIDS,
  reported: reported.parse({ excessSupplyLowerBound: "66", excessSupplyUpperBound: "70" }),
  edcs: EXAMPLE_BIDS.edcs.map((edc, index) => ({
    ...edc,
    goingPrice: edc.startingPrice ?? "",
    nextPrice: ["13.884", "13.337", "12.610", "14.487"][index] ?? "",
  })),
};
