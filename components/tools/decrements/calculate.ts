import { calcDecrements, type RoundResult } from "@/lib/calculators/decrements/calc";
import { auctionInput, type Auction } from "@/lib/calculators/decrements/input";
import { groupBy } from "@/lib/exact/collections";
import { dec, decimalProblem } from "@/lib/exact/decimal";
import { InputError, type Problem } from "@/lib/exact/input-error";
import { attempt } from "../attempt";
import type { Values } from "./values";

export interface Priced {
  auction: Auction;
  rounds: RoundResult[];
}

function fraction(percent = ""): string {
  return decimalProblem(percent.trim()) === null ? dec(percent.trim()).div(100).toFixed() : percent;
}

/** Prices the form, and puts each problem at the field that it was typed in. */
export function calculate(values: Values): Priced {
  const { edcs, steps } = values;
  const names = edcs.map(({ name }, index) => name?.trim() || `EDC ${index + 1}`);
  const tableRows = [
    ...groupBy(
      [...steps.entries()],
      ([, row]) => `${Number(row.regime)} ${Number(row.minTrancheTarget)}`,
    ).values(),
  ];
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
    tables: tableRows.map((rows) => ({
      ...rows[0]?.[1],
      steps: rows.map(([, { ratioUpTo, decrement }]) => ({
        ratioUpTo: ratioUpTo?.trim() || null,
        decrement: fraction(decrement),
      })),
    })),
  };

  const place = ({ field, message }: Problem): Problem => ({
    message,
    field: field
      .replace(
        /^(rounds\.\d+)\.tranchesBid\.(.*)$/s,
        (_, round: string, name: string) => `${round}.${edcs[names.lastIndexOf(name)]?.key}`,
      )
      .replace(
        /^tables\.(\d+)(?:\.steps\.(\d+))?/,
        (_, table: string, step = "0") => `steps.${tableRows[Number(table)]?.[Number(step)]?.[0]}`,
      ),
  });
  const { result, problems } = attempt(() => calcDecrements(input));
  if (!result) throw new InputError(problems.map(place));
  return { auction: auctionInput.parse(input), rounds: result.rounds };
}
