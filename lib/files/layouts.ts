import { PRODUCT_NAMES, quarterName } from "@/lib/rules/cells";
import { isCompany, parseCellLabel } from "./parse/labels";
import type { Unit } from "./parse/number";
import { headingKey } from "./parse/text";

export interface Field {
  label: string;
  /** Other headings for it, the surest first. Case, spacing, punctuation and brackets are ignored. */
  aliases?: string[];
  /** The column must be there, and no row may leave it blank. */
  required?: boolean;
  /** A blank may stand for the label above it. */
  grouping?: boolean;
  /** Not offered when the user maps columns. */
  internal?: boolean;
  /** The unit of its figures, and what shows them to be in another: in lower case, in a heading or a title. */
  unit?: { name: string; wrong: RegExp };
}

/** The field that a heading stands for. Of two headings for one field, the lower rank is surer. */
export interface Match<Key extends string> {
  key: Key;
  rank: number;
}

/** A table with a heading over each column and a record in each row. */
export interface ListLayout<Key extends string> {
  fields: Record<Key, Field>;
  /** For needs that `required` cannot state, such as one column of two. */
  accepts?: (has: (key: Key) => boolean) => boolean;
  /** Completes "No table was found with …". By default, the required labels. */
  expected?: string;
  /** For headings too various to list as aliases. */
  match?: (heading: string, column: number) => Match<Key> | null;
  /** Knows a row of data by its texts in the list's columns, where it could be taken for a remark. */
  isData?: (texts: string[]) => boolean;
  /** In a text file, a row may have words beyond the last heading. */
  mayHaveNotes?: boolean;
  /** One known heading is enough to start it. */
  mayHaveOneColumn?: boolean;
  /** What a cell or a block may be said to stand for, and the fields for that and for a block's lone figure. */
  names?: { choices: string[]; field: string; figure: string };
}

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

/** The headings of a kind of file, for explaining one that lacks them and for the user to choose from. */
export interface Vocabulary {
  /** Completes "No table was found with …". */
  expected: string;
  choices: string[];
  /** The choice that stands for a grid's figures. */
  figures?: string;
  names?: ListLayout<string>["names"];
  recognise: (heading: string) => string | null;
  /** The columns that a table with these still lacks. */
  lacking?: (found: string[]) => string[];
}

export const EXPECTED = {
  product: "a product (Baseload, Mid-Merit or Peak)",
  quarter: "a quarter, such as Q4 2011",
};
/** What the user maps a heading to when it is a supplier's name. */
export const SUPPLIER_FIGURES = "A supplier's MW";

export type LabelKind = "supplier" | "product" | "quarter";
const LABEL_HEADINGS: [LabelKind, RegExp][] = [
  ["supplier", /^((eligible)?supplier|company|participant|counterparty|buyer)s?(name)?$|^name(ofsupplier)?$/],
  ["product", /^(products?(name|type)?|loadtype|loadshape)$/],
  ["quarter", /^(delivery)?(quarters?|qtr|period)$/],
];

export function labelKind(heading: string): LabelKind | null {
  const key = headingKey(heading);
  return LABEL_HEADINGS.find(([, pattern]) => pattern.test(key))?.[0] ?? null;
}

export function fieldsOf<Key extends string>(layout: ListLayout<Key>): [Key, Field][] {
  return Object.entries(layout.fields) as [Key, Field][];
}

export function matcherOf<Key extends string>(
  layout: ListLayout<Key>,
): NonNullable<ListLayout<Key>["match"]> {
  const names = new Map(
    fieldsOf(layout).flatMap(([key, { label, aliases = [] }]) =>
      [label, ...aliases].map((name, rank) => [headingKey(name), { key, rank }] as const),
    ),
  );
  return layout.match ?? ((heading) => names.get(headingKey(heading)) ?? null);
}

export function isComplete<Key extends string>(layout: ListLayout<Key>, has: (key: Key) => boolean): boolean {
  return (
    fieldsOf(layout).every(([key, { required }]) => !required || has(key)) && layout.accepts?.(has) !== false
  );
}

export function listVocabulary<Key extends string>(layout: ListLayout<Key>): Vocabulary {
  const [fields, match] = [Object.values<Field>(layout.fields), matcherOf(layout)];
  const required = fields.filter((field) => field.required).map(({ label }) => label);
  const choices = fields.filter(({ internal }) => !internal).map(({ label }) => label);
  return {
    expected: layout.expected ?? `the columns ${required.join(", ")}`,
    choices,
    names: layout.names,
    recognise(heading: string): string | null {
      const found = match(heading, 0);
      return found && layout.fields[found.key].label;
    },
    // From all that are absent, each that the table can do without is dropped.
    lacking: (found) =>
      choices.reduceRight(
        (needed, label) => {
          const rest = needed.filter((other) => other !== label);
          return isComplete(layout, (key) => [...found, ...rest].includes(layout.fields[key].label))
            ? rest
            : needed;
        },
        choices.filter((label) => !found.includes(label)),
      ),
  };
}

export function gridVocabulary({ valueLabel, valueHeading, bySupplier }: GridLayout): Vocabulary {
  const shared = ["Product", "Quarter", valueLabel, ...Object.values(PRODUCT_NAMES)];
  return {
    expected: "products (Baseload, Mid-Merit, Peak) one way and quarters (Q4 2011) the other",
    choices: bySupplier ? ["Supplier", ...shared, SUPPLIER_FIGURES] : shared,
    figures: valueLabel,
    recognise(heading: string): string | null {
      if (bySupplier && (heading === SUPPLIER_FIGURES || isCompany(heading))) return SUPPLIER_FIGURES;
      const kind = labelKind(heading);
      if (kind) return { supplier: "Supplier", product: "Product", quarter: "Quarter" }[kind];
      const { product, quarter } = parseCellLabel(heading);
      const label = [product && PRODUCT_NAMES[product], quarter && quarterName(quarter)].filter(Boolean);
      return label.join(" ") || (valueHeading.test(headingKey(heading)) ? valueLabel : null);
    },
  };
}
