import { inverseInput, type PricedRound } from "@/lib/calculators/decrements/input";
import {
  calcInverseDecrements,
  describeRange,
  type InverseResult,
} from "@/lib/calculators/decrements/inverse";
import { InputError } from "@/lib/exact/input-error";
import type { Table } from "@/lib/files/table";
import { attempt } from "../attempt";
import { stepsTable } from "../steps";
import { formulasOf, namesOf } from "./calculate";
import type { Values } from "./values";

export interface Inferred extends InverseResult {
  auction: PricedRound;
}

/** Works back from the form's prices, and puts each problem at the field that it was typed in. */
export function infer(values: Values): Inferred {
  const { registeredBidders, terms, edcs, reported } = values;
  const { tables, placeStep } = formulasOf(values);
  const names = namesOf(values);
  const typed = Object.entries(reported).map(([key, text]) => [key, text.trim() || undefined] as const);
  const input = {
    ...Object.fromEntries(typed),
    registeredBidders,
    terms,
    tables,
    edcs: edcs.map((edc, index) => ({ ...edc, name: names[index] })),
  };
  const { result, problems } = attempt(() => calcInverseDecrements(input));
  if (result) return { ...result, auction: inverseInput.parse(input) };
  throw new InputError(
    problems.map(({ field, message }) => ({
      message,
      field: field in reported ? `reported.${field}` : placeStep(field),
    })),
  );
}

export function inferredTable({ auction, edcs }: Inferred): Table {
  return {
    title: "What the prices show",
    columns: [
      { key: "edc", label: "EDC" },
      { key: "bid", label: "Tranches bid" },
      { key: "excess", label: "Excess supply" },
      { key: "summed", label: "Tranches bid, if the total is these EDCs' alone" },
      { key: "prices", label: `Possible prices in round ${auction.round + 2} (¢/kWh)` },
    ],
    rows: auction.edcs.flatMap(({ name }) => {
      const found = edcs[name];
      if (!found) return [];
      return {
        edc: name,
        bid: describeRange(found.tranchesBid),
        excess: describeRange(found.excessSupply),
        summed: found.tranchesBidIfSummed && describeRange(found.tranchesBidIfSummed),
        prices: found.possibleNextPrices.map(({ price }) => price).join(", "),
      };
    }),
  };
}

export function inferredTables(inferred: Inferred): Table[] {
  const { round, regime, regimeReason, warnings, edcs } = inferred;
  const steps = Object.entries(edcs).flatMap(([name, { working, possibleNextPrices }]) =>
    [...working, ...possibleNextPrices.flatMap((next) => next.working)].map((step) => ({
      ...step,
      label: `${name}: ${step.label}`,
    })),
  );
  const note = [`Round ${round}, in Regime ${regime}.`, regimeReason, ...warnings].join(" ");
  return [{ ...inferredTable(inferred), note }, stepsTable("Working", steps)];
}
