import { PRODUCT_NAMES, quarterName } from "@/lib/rules/cells";
import { isCompany, parseCellLabel } from "../parse/labels";
import type { Unit } from "../parse/number";
import { headingKey } from "../parse/text";
import { labelKind, SUPPLIER_FIGURES } from "./grid-headings";
import type { Vocabulary } from "./headings";

/** What a product-by-quarter grid holds. */
export interface GridLayout {
  unit: Unit;
  /** The heading of the figures where there is one to a row, and a pattern for its variants. */
  valueLabel: string;
  valueHeading: RegExp;
  /** A unit in a heading that shows the figures to be something else. */
  wrongUnit: RegExp;
  bySupplier: boolean;
}

export const EXPECTED = {
  product: "a product (Baseload, Mid-Merit or Peak)",
  quarter: "a quarter, such as Q4 2011",
};

export function vocabularyOf({ valueLabel, valueHeading, bySupplier }: GridLayout): Vocabulary {
  return {
    expected: "products (Baseload, Mid-Merit, Peak) one way and quarters (Q4 2011) the other",
    choices: [
      ...(bySupplier ? ["Supplier"] : []),
      "Product",
      "Quarter",
      valueLabel,
      ...Object.values(PRODUCT_NAMES),
      ...(bySupplier ? [SUPPLIER_FIGURES] : []),
    ],
    recognise(heading: string): string | null {
      if (bySupplier && (heading === SUPPLIER_FIGURES || isCompany(heading))) return SUPPLIER_FIGURES;
      const kind = labelKind(heading);
      if (kind) return { supplier: "Supplier", product: "Product", quarter: "Quarter" }[kind];
      const { product, quarter } = parseCellLabel(heading);
      const label = [product && PRODUCT_NAMES[product], quarter && quarterName(quarter)]
        .filter(Boolean)
        .join(" ");
      return label || (valueHeading.test(headingKey(heading)) ? valueLabel : null);
    },
  };
}
