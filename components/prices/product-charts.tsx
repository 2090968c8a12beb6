import type { ReactElement } from "react";
import { productsOf } from "@/components/ui/cell-grid";
import { PRODUCT_NAMES, type Product } from "@/lib/rules/cells";
import { QuarterLines, type Measure, type Point } from "./quarter-lines";

const CAPTIONS: Record<Measure, string> = {
  strike: "in €/MWh. The scale does not start at zero.",
  total: "in MW sold to all suppliers.",
};

/** A chart of the round's days for each product, side by side. */
export function ProductCharts({
  measure,
  points,
}: {
  measure: Measure;
  points: (Point & { product: Product })[];
}): ReactElement {
  return (
    <div className="grid grid-cols-1 gap-4 lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-none">
      {productsOf(points).map((product) => (
        <div key={product} className="min-w-0">
          <h3 className="font-medium">{PRODUCT_NAMES[product]}</h3>
          <QuarterLines
            measure={measure}
            caption={`${PRODUCT_NAMES[product]}, ${CAPTIONS[measure]}`}
            points={points.filter((point) => point.product === product)}
          />
        </div>
      ))}
    </div>
  );
}
