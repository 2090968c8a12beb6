"use client";

import type { ReactElement } from "react";
import { SelectField, TextField } from "@/components/form/fields";
import { Section } from "@/components/ui/page";
import { formatMonthName } from "@/lib/exact/format";
import { PRODUCT_NAMES, PRODUCTS, type Product } from "@/lib/rules/cells";
import { TickList, withItem } from "../tick-list";
import { useDraft } from "./use-draft";

const MONTHS = Array.from({ length: 12 }, (_, index) => index + 1);
const HALF_HOURS = Array.from({ length: 49 }, (_, index): [string, string] => {
  const time = `${String(Math.floor(index / 2)).padStart(2, "0")}:${index % 2 ? "30" : "00"}`;
  return [time, time];
});

function ProductFields({ product }: { product: Product }): ReactElement {
  const [values, set] = useDraft();
  const path = `terms.products.${product}` as const;
  const name = PRODUCT_NAMES[product];
  const { months } = values.terms.products[product];
  return (
    <div className="flex flex-col gap-3">
      <div className="grid grid-cols-2 gap-3">
        <SelectField name={`${path}.from`} label={`${name} from`} options={HALF_HOURS.slice(0, -1)} />
        <SelectField name={`${path}.to`} label={`${name} until`} options={HALF_HOURS.slice(1)} />
      </div>
      <TextField
        name={`${path}.nonBusinessDayPercent`}
        label={`${name} at weekends and holidays (%)`}
        number="decimal"
      />
      <TickList
        name={`${path}.months`}
        legend={`${name} months`}
        ticks={MONTHS.map((month) => ({
          value: month,
          label: formatMonthName(month),
          ticked: months.includes(month),
        }))}
        onChange={(month, ticked) =>
          set(
            `${path}.months`,
            withItem(months, month, ticked).sort((a, b) => a - b),
          )
        }
      />
    </div>
  );
}

export function ProductsSection(): ReactElement {
  return (
    <Section
      title="Product hours"
      lead="In Irish time. They turn MW into MWh, and so decide how much cover a trade uses."
    >
      <div className="grid grid-cols-1 gap-6 lg:grid-cols-3">
        {PRODUCTS.map((product) => (
          <ProductFields key={product} product={product} />
        ))}
      </div>
    </Section>
  );
}
