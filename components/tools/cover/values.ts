import { z } from "zod";
import { PERCENT } from "@/lib/files/parse/number";
import type { Table } from "@/lib/files/table";
import { calcCover, type CoverResult } from "@/lib/rules/calc";
import { cellName } from "@/lib/rules/cells";
import { DEFAULT_TERMS } from "@/lib/rules/terms";
import { sum } from "@/lib/exact/decimal";
import { originsSchema, restated, type Inputs, type Traced } from "../origins";
import { cellsOfSpan, spanSchema } from "../quarter-span";
import { EURO_PER_MWH, plainGrid, plainNumber, typedGridSchema, withFields } from "../typed-grid";
import { volumeUnit, type Conversion } from "./convert";

const valuesSchema = spanSchema.extend({
  unit: z.enum(["mwh", "mw"]),
  coverPercent: z.string(),
  baselinePrices: typedGridSchema,
  volumes: typedGridSchema,
});
export type CoverValues = z.output<typeof valuesSchema>;

export const SAVE_FORMAT = {
  id: "cover",
  version: 1,
  schema: valuesSchema.extend({ origins: originsSchema }),
};

/** Each figure is stored under its quarter, so none can pass for another's. */
export const INPUTS = {
  volumes: { label: "the volumes", fields: ["volumes"] },
  prices: { label: "the baseline prices of 2011/12", fields: ["baselinePrices"] },
} satisfies Inputs<CoverValues>;

export function withConversion(work: Traced<CoverValues>, { from, after }: Conversion): Traced<CoverValues> {
  return restated(work, "volumes", { unit: from === "mw" ? "mwh" : "mw", volumes: after }, INPUTS.volumes);
}

/** The worked example of section 8. */
export const EXAMPLE: CoverValues = {
  unit: "mwh",
  firstQuarter: "Q4 2011",
  quarterCount: "4",
  coverPercent: DEFAULT_TERMS.coverPercent,
  baselinePrices: DEFAULT_TERMS.baselinePrices,
  volumes: {
    "mid-merit": { "2011-Q4": "8000", "2012-Q1": "4000", "2012-Q2": "4000", "2012-Q3": "8000" },
    peak: { "2011-Q4": "1000" },
  },
};

export function calculate(values: CoverValues): CoverResult {
  const cells = cellsOfSpan(values);
  return withFields(
    (path) => path.replace(/^mwh?\./, "volumes."),
    () =>
      calcCover({
        coverPercent: plainNumber(values.coverPercent, PERCENT),
        baselinePrices: plainGrid(cells, values.baselinePrices, EURO_PER_MWH),
        [values.unit]: plainGrid(cells, values.volumes, volumeUnit(values.unit)),
      }),
  );
}

export function coverTable({ lines, total }: CoverResult): Table {
  const fromMw = [
    { key: "mw", label: "MW", type: "number" },
    { key: "mwhPerMw", label: "× hours", type: "number" },
  ] as const;
  return {
    title: "Credit cover",
    columns: [
      { key: "cell", label: "Product and quarter" },
      ...(lines.some(({ mw }) => mw !== undefined) ? fromMw : []),
      { key: "mwh", label: "MWh", type: "number" },
      { key: "baselinePrice", label: "× price (€/MWh)", type: "number" },
      { key: "coverPercent", label: "× share (%)", type: "number" },
      { key: "cover", label: "Cover (€)", type: "number", places: 2 },
    ],
    rows: lines.map((line) => ({ ...line, cell: cellName(line) })),
    total: { cell: "Total", mwh: sum(lines.map(({ mwh }) => mwh)).toFixed(), cover: total },
  };
}
