import { dec, roundNearest } from "@/lib/exact/decimal";
import { parseNumber, type Unit } from "@/lib/files/parse/number";
import { makeGrid, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import { mwhPerMw } from "@/lib/rules/delivery-hours";
import { proposeHolidays } from "@/lib/rules/propose-holidays";
import { DEFAULT_TERMS } from "@/lib/rules/terms";
import { typedFigures } from "../quarter-span";

export const UNIT_NAMES = { mwh: "MWh", mw: "MW" };
export type VolumeUnit = keyof typeof UNIT_NAMES;

/** Enough that a line's cover moves by a cent or so at most. */
export const MW_PLACES = 6;

export function volumeUnit(unit: VolumeUnit): Unit {
  return { name: unit, pattern: new RegExp(`^${unit}$`) };
}

export interface Conversion {
  from: VolumeUnit;
  before: Grid;
  after: Grid;
}

/** What cannot be converted says its old unit, so that its field refuses it and does not misread it. */
function converted(cell: Cell, text: string, from: VolumeUnit): string {
  const parsed = parseNumber(text, { unit: volumeUnit(from) });
  const hours = mwhPerMw(
    { products: DEFAULT_TERMS.products, holidays: proposeHolidays([], [cell.quarter]) },
    cell,
  );
  if (!("value" in parsed) || dec(hours).isZero())
    return /[a-z]/i.test(text) ? text : `${text} ${UNIT_NAMES[from]}`;
  const value = dec(parsed.value);
  return (from === "mw" ? value.times(hours) : roundNearest(value.div(hours), MW_PLACES)).toFixed();
}

/** The same volumes in the other unit. A cell untouched since the `last` conversion gets back what was typed. */
export function convertVolumes(before: Grid, from: VolumeUnit, last?: Conversion): Conversion {
  const after = makeGrid(typedFigures(before), ({ text, ...cell }) =>
    last && last.from !== from && valueAt(last.after, cell) === text
      ? valueAt(last.before, cell)
      : converted(cell, text, from),
  );
  return { from, before: structuredClone(before), after };
}
