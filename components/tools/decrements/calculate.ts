import { calcDecrements, type RoundResult } from "@/lib/calculators/decrements/calc";
import { auctionInput, type Auction } from "@/lib/calculators/decrements/input";
import { groupBy } from "@/lib/exact/collections";
import { dec, decimalProblem } from "@/lib/exact/decimal";
import { InputError, throwIfAny, type Problem } from "@/lib/exact/input-error";
import { attempt } from "../attempt";
import { isBlankRow } from "../blank-rows";
import type { Values } from "./values";

export interface Priced {
  auction: Auction;
  rounds: RoundResult[];
}

function fraction(percent = ""): string {
  return decimalProblem(percent.trim()) === null ? dec(percent.trim()).div(100).toFixed() : percent;
}

export function namesOf({ edcs }: Values): string[] {
  return edcs.map(({ name }, index) => name?.trim() || `EDC ${index + 1}`);
}

/** The form's rows of steps as tables, and a way to put a table's problem back at its row. */
export function formulasOf({ steps }: Values): { tables: object[]; placeStep: (field: string) => string } {
  const tableRows = [
    ...groupBy(
      [...steps.entries()],
      ([, row]) => `${Number(row.regime)} ${Number(row.minTrancheTarget)}`,
    ).values(),
  ];
  return {
    tables: tableRows.map((rows) => ({
      ...rows[0]?.[1],
      steps: rows.map(([, { ratioUpTo, decrement }]) => ({
        ratioUpTo: ratioUpTo?.trim() || null,
        decrement: fraction(decrement),
      })),
    })),
    placeStep: (field) =>
      field.replace(
        /^tables\.(\d+)(?:\.steps\.(\d+))?/,
        (_, table: string, step = "0") => `steps.${tableRows[Number(table)]?.[Number(step)]?.[0]}`,
      ),
  };
}

/** Prices the form, and puts each problem at the field that it was typed in. */
export function calculate(values: Values): Priced {
  const { edcs } = values;
  const message = "is blank, but later rounds need it";
  throwIfAny(
    values.rounds.flatMap((round, row) =>
      isBlankRow(round) ? { field: `rounds.${row}.excessSupplyUpperBound`, message } : [],
    ),
  );
  const names = namesOf(values);
  const { tables, placeStep } = formulasOf(values);
  const input = {
    ...values,
    roundOneUpperBound: values.roundOneUpperBound.trim() || undefined,
    edcs: edcs.map((edc, index) => ({ ...edc, name: names[index] })),
    rounds: values.rounds.map((round) => ({
      excessSupplyUpperBound: round.excessSupplyUpperBound,
      tranchesBid: Object.fromEntries(
        edcs.map(({ key }, index) => [names[index] ?? "", round[key] ?? ""] as const),
      ),
    })),
    tables,
  };

  const place = ({ field, message }: Problem): Problem => ({
    message,
    field: placeStep(field).replace(
      /^(rounds\.\d+)\.tranchesBid\.(.*)$/s,
      (_, round: string, name: string) => `${round}.${edcs[names.lastIndexOf(name)]?.key}`,
    ),
  });
  const { result, problems } = attempt(() => calcDecrements(input));
  if (!result) throw new InputError(problems.map(place));
  return { auction: auctionInput.parse(input), rounds: result.rounds };
}
