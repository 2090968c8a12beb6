import type { ReactElement, ReactNode } from "react";
import { hasCell, PRODUCT_NAMES, PRODUCTS, quarterName, type Cell, type Product } from "@/lib/rules/cells";
import { productLabel, quartersOf, type RoundTerms } from "@/lib/rules/terms";
import { Scroll } from "./page";

export interface GridShape {
  /** The cells on offer. Others show as n/a. */
  cells: Cell[];
  /** Adds each product's hours to its name, as on the subscription form. */
  products?: RoundTerms["products"];
}

export function productsOf(cells: Cell[]): Product[] {
  return PRODUCTS.filter((product) => cells.some((cell) => cell.product === product));
}

interface CellGridProps extends GridShape {
  /** Names the grid for a screen reader. */
  label: string;
  /** Stands in the corner, as in "MW". */
  unit: string;
  /** Stands where there is no cell. */
  absent?: string;
  children: (cell: Cell) => ReactNode;
}

/** Products down and quarters across, as on the paper form. On a phone each product's name takes a line of its own. */
export function CellGrid({
  cells,
  products,
  label,
  unit,
  absent = "n/a",
  children,
}: CellGridProps): ReactElement {
  const quarters = quartersOf(cells);
  return (
    <Scroll label={label}>
      <table aria-label={label} className="data-table cell-grid">
        <thead>
          <tr>
            <th scope="col">{unit}</th>
            {quarters.map((quarter) => (
              <th key={quarter} scope="col" className="num">
                {quarterName(quarter)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {productsOf(cells).map((product) => (
            <tr key={product}>
              <th scope="row">
                {products ? productLabel(product, products[product]) : PRODUCT_NAMES[product]}
              </th>
              {quarters.map((quarter) => (
                <td key={quarter} className="text-right">
                  {hasCell(cells, { product, quarter }) ? (
                    children({ product, quarter })
                  ) : (
                    <span className="text-muted">{absent}</span>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

/** A second, quieter line in a cell. */
export function CellNote({ children }: { children: ReactNode }): ReactElement {
  return <span className="text-muted block text-xs">{children}</span>;
}
