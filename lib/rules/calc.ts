import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { dec, sum, type DecimalText } from "@/lib/exact/decimal";
import { InputError, throwIfAny, type Problem } from "@/lib/exact/input-error";
import { decimalText, isoDate, isoInstant, nonNegativeDecimal, parseInput } from "@/lib/exact/schemas";
import { gridEntries, makeGrid, valueAt, type Cell, type Grid } from "./cells";
import { mwhPerMw } from "./delivery-hours";
import { BARS, cellsNotOnOffer, wrongDate, type Refusal } from "./election";
import { explainLine, explainRefusal } from "./explain";
import { coverNeededEur, type Line } from "./line";
import { poolMw } from "./pool";
import { proposeHolidays } from "./propose-holidays";
import { formulaSchema, gridOf, marketSchema, mwGrid, percentGrid, quarterSchema } from "./schemas";
import { strikePrice, type Strike } from "./strike";
import { runRound } from "./subscription";
import { cellsOnOffer } from "./terms";
import { quotePlacesSchema, termsFields, termsSchema } from "./terms-schema";

const name = z.string().min(1, "is required");

const coverEntry = z
  .object({
    id: name.optional(),
    at: isoInstant,
    recordedAt: isoInstant.optional(),
    amount: decimalText,
    expiresOn: isoDate.nullish(),
    reversal: z.boolean().default(false),
  })
  .refine(({ amount, reversal }) => reversal || dec(amount).gte(0), {
    path: ["amount"],
    error: "must not be negative, unless reversal is true",
  })
  .transform(({ at, recordedAt = at, reversal, ...entry }) => ({
    ...entry,
    isReversal: reversal,
    at: Date.parse(recordedAt) > Date.parse(at) ? recordedAt : at,
  }));

const subscriptionInput = z.object({
  round: termsSchema.prefault({}),
  suppliers: z.array(
    z.object({
      id: name,
      newEntrant: z.boolean().default(false),
      eligibilityMw: mwGrid.default({}),
      cover: z.array(coverEntry).default([]),
    }),
  ),
  elections: z.array(
    z.object({
      id: name,
      supplier: name,
      date: isoDate.optional(),
      receivedAt: isoInstant,
      recordedAt: isoInstant.optional(),
      keyed: z.boolean().default(false),
      withdrawn: z.boolean().optional(),
      percent: percentGrid,
      bar: z.enum(BARS).nullish(),
      eligibilityMw: mwGrid.optional(),
    }),
  ),
});

function repeatedIds(items: { id: string }[], field: string): Problem[] {
  const firstIndex = new Map(items.map(({ id }, index): [string, number] => [id, index]).reverse());
  return items.flatMap(({ id }, index) =>
    firstIndex.get(id) === index ? [] : { field: `${field}.${index}.id`, message: `"${id}" is used twice` },
  );
}

export interface SubscriptionResult {
  elections: {
    id: string;
    refusal: Refusal | null;
    explanation?: string;
    lines: (Line & { explanation: string })[];
  }[];
  supplementalPoolMw: Grid;
}

export function calcSubscription(input: unknown): SubscriptionResult {
  const { round, suppliers, elections } = parseInput(subscriptionInput, input);
  const coverOf = new Map(suppliers.map(({ id, cover }) => [id, cover]));
  throwIfAny([
    ...repeatedIds(suppliers, "suppliers"),
    ...repeatedIds(elections, "elections"),
    ...elections.flatMap(({ supplier, percent, keyed, date, receivedAt }, index) => [
      ...wrongDate(date, receivedAt, `elections.${index}.date`),
      ...(coverOf.has(supplier)
        ? []
        : [{ field: `elections.${index}.supplier`, message: `"${supplier}" is not among the suppliers` }]),
      ...(keyed ? [] : cellsNotOnOffer(cellsOnOffer(round), percent, `elections.${index}.percent`)),
    ]),
  ]);

  const recorded = elections.map(({ recordedAt, ...election }) => {
    const by = Date.parse(recordedAt ?? election.receivedAt);
    const reversals = coverOf
      .get(election.supplier)
      ?.filter(({ isReversal, at }) => isReversal && Date.parse(at) <= by);
    return { ...election, follows: reversals?.flatMap(({ id }) => id ?? []) };
  });
  const { decisions, pool } = runRound(round, suppliers, recorded);
  return {
    elections: elections.map(({ id, bar = null }) => {
      const { refusal, lines } = present(decisions.get(id), `a decision on ${id}`);
      return {
        id,
        refusal,
        ...(refusal && { explanation: explainRefusal(refusal, bar) }),
        lines: lines.map((line) => ({ ...line, explanation: explainLine(line) })),
      };
    }),
    supplementalPoolMw: poolMw(pool),
  };
}

const strikeInput = z.object({
  tradingDate: isoDate,
  quarter: quarterSchema,
  formula: formulaSchema,
  market: marketSchema,
  quotePlaces: quotePlacesSchema,
});

export function calcStrike(input: unknown): Strike {
  const { formula, quotePlaces, ...request } = parseInput(strikeInput, input);
  return strikePrice(formula, { ...request, places: quotePlaces });
}

const coverInput = termsFields
  .pick({ baselinePrices: true, coverPercent: true, products: true, holidays: true })
  .extend({ mwh: gridOf(nonNegativeDecimal).optional(), mw: mwGrid.optional() });

export interface CoverLine extends Cell {
  /** Only when the volume was given in MW. */
  mw?: DecimalText;
  mwhPerMw?: DecimalText;
  mwh: DecimalText;
  baselinePrice: DecimalText;
  coverPercent: DecimalText;
  cover: DecimalText;
}

export interface CoverResult {
  cover: Grid;
  total: DecimalText;
  lines: CoverLine[];
  clause: string;
}

export function calcCover(input: unknown): CoverResult {
  const { mwh, mw, baselinePrices, coverPercent, products, holidays } = parseInput(coverInput, input);
  const volumes = mwh ?? mw;
  if (!volumes || (mwh && mw)) throw InputError.at("mwh", "give the volumes as either mwh or mw");
  const field = mwh ? "mwh" : "mw";
  throwIfAny(cellsNotOnOffer(cellsOnOffer({ baselinePrices }), volumes, field));

  const lines = gridEntries(volumes).flatMap(([cell, volume]): CoverLine[] => {
    const baselinePrice = valueAt(baselinePrices, cell);
    if (baselinePrice === undefined) return [];
    const hours =
      mw && mwhPerMw({ products, holidays: holidays ?? proposeHolidays([], [cell.quarter]) }, cell);
    const energy = hours
      ? { mw: volume, mwhPerMw: hours, mwh: dec(volume).times(hours).toFixed() }
      : { mwh: volume };
    return [
      {
        ...cell,
        ...energy,
        baselinePrice,
        coverPercent,
        cover: coverNeededEur(energy.mwh, baselinePrice, coverPercent).toFixed(2),
      },
    ];
  });
  return {
    cover: makeGrid(lines, (line) => line.cover),
    total: sum(lines.map((line) => line.cover)).toFixed(2),
    lines,
    clause: "8",
  };
}
