import { z } from "zod";
import { addQuarters, quartersBetween, quartersFrom } from "@/lib/rules/quarters";
import { InputError } from "@/lib/exact/input-error";
import { parseQuarter } from "@/lib/files/parse/labels";
import {
  gridCells,
  gridEntries,
  makeGrid,
  PRODUCTS,
  type Cell,
  type Grid,
  type Quarter,
} from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";

export const MAX_QUARTERS = 5;

/** The quarters that a tool's grids show, as typed. */
export const spanSchema = z.object({ firstQuarter: z.string(), quarterCount: z.string().regex(/^[1-5]$/) });
export type Span = z.output<typeof spanSchema>;

export function cellsOfSpan({ firstQuarter, quarterCount }: Span): Cell[] {
  const first = parseQuarter(firstQuarter);
  if (!first) throw InputError.at("firstQuarter", "must be a quarter, such as Q4 2011");
  const quarters = quartersFrom(first, Number(quarterCount));
  return PRODUCTS.flatMap((product) => quarters.map((quarter) => ({ product, quarter })));
}

export function typedFigures(grid: Grid): (Cell & { text: string })[] {
  // A field that was never typed in has no value at all.
  return gridEntries<string | undefined>(grid).flatMap(([cell, text]) =>
    text?.trim() ? { ...cell, text } : [],
  );
}

/** By how many quarters every figure must move for the earliest to stand in `first`. */
export function distanceTo(first: Quarter, grids: Grid[]): number {
  const [earliest = first] = quartersOf(grids.flatMap(typedFigures));
  return quartersBetween(earliest, first);
}

export function movedBy(quarters: number, grid: Grid): Grid {
  const moved = typedFigures(grid).map((figure) => ({
    ...figure,
    quarter: addQuarters(figure.quarter, quarters),
  }));
  // A field keeps its text unless it is given another.
  const vacated = gridCells(grid).map((cell) => ({ ...cell, text: "" }));
  return makeGrid([...vacated, ...moved], ({ text }) => text);
}
