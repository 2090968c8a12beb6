import { z } from "zod";
import { addDays } from "@/lib/exact/dates";
import { InputError, isInputError } from "@/lib/exact/input-error";
import { parseQuarter } from "@/lib/files/parse/labels";
import { PERCENT } from "@/lib/files/parse/number";
import type { Table } from "@/lib/files/table";
import { calcCover, type CoverResult } from "@/lib/rules/calc";
import { cellName, PRODUCTS, quarterDates, quarterOf, type Cell } from "@/lib/rules/cells";
import { DEFAULT_TERMS } from "@/lib/rules/terms";
import { sum } from "@/lib/exact/decimal";
import { plainGrid, plainNumber, typedGridSchema } from "../typed-grid";

export const MAX_QUARTERS = 5;

export const valuesSchema = z.object({
  unit: z.enum(["mwh", "mw"]),
  firstQuarter: z.string(),
  quarterCount: z.string().regex(/^[1-5]$/),
  coverPercent: z.string(),
  baselinePrices: typedGridSchema,
  volumes: typedGridSchema,
});
export type CoverValues = z.output<typeof valuesSchema>;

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

/** Empty while the first quarter cannot be read. */
export function cellsOf({ firstQuarter, quarterCount }: CoverValues): Cell[] {
  const quarters: string[] = [];
  for (let quarter = parseQuarter(firstQuarter); quarter && quarters.length < Number(quarterCount);) {
    quarters.push(quarter);
    quarter = quarterOf(addDays(quarterDates(quarter).last, 1));
  }
  return PRODUCTS.flatMap((product) => quarters.map((quarter) => ({ product, quarter })));
}

export function calculate(values: CoverValues): CoverResult {
  const cells = cellsOf(values);
  if (cells.length === 0) throw InputError.at("firstQuarter", "must be a quarter, such as Q4 2011");
  try {
    return calcCover({
      coverPercent: plainNumber(values.coverPercent, PERCENT),
      baselinePrices: plainGrid(cells, values.baselinePrices, { name: "euro", pattern: /^(€|€?\/mwh)$/ }),
      [values.unit]: plainGrid(cells, values.volumes, {
        name: values.unit,
        pattern: new RegExp(`^${values.unit}$`),
      }),
    });
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(
      error.problems.map((problem) => ({ ...problem, field: problem.field.replace(/^mwh?\./, "volumes.") })),
    );
  }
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
