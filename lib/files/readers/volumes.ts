import type { GridLayout } from "../layouts";
import { MEGAWATTS } from "../parse/number";
import type { ReadOptions, ReadResult } from "../read-options";
import { readSingleGrid, type GridFigure } from "../rows/single-grid";

export type VolumeUnit = "mwh" | "mw";

const SHARED = { valueHeading: /^(quantity|volume|energy)?(in)?(mwh?)?(?<=.)$|^value$/, bySupplier: false };

export const VOLUME_LAYOUTS: Record<VolumeUnit, GridLayout> = {
  mwh: {
    ...SHARED,
    unit: { name: "MWh", pattern: /^mwh$/ },
    valueLabel: "Volume (MWh)",
    wrongUnit: /(?<![a-z])([kmg]w|[kg]wh)\b|[€%]|^(strike ?)?prices?$/,
  },
  mw: {
    ...SHARED,
    unit: MEGAWATTS,
    valueLabel: "Volume (MW)",
    wrongUnit: /(?<![a-z])([kmg]wh|[kg]w)\b|[€%]|^(strike ?)?prices?$/,
  },
};

/** A grid of volumes for a calculator. A heading in another unit is refused, since MW and MWh differ 2,000-fold. */
export function readVolumes(
  bytes: Uint8Array,
  unit: VolumeUnit,
  options: ReadOptions = {},
): ReadResult<GridFigure> {
  return readSingleGrid(bytes, options, VOLUME_LAYOUTS[unit], { whole: "volumes", figures: "volumes" });
}
