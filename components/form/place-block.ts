import { productsOf } from "@/components/ui/cell-grid";
import { parseProduct, parseQuarter } from "@/lib/files/parse/labels";
import { parseNumber } from "@/lib/files/parse/number";
import { isBlank, quote } from "@/lib/files/parse/text";
import { cellKey, cellName, type Cell } from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";

interface Placed {
  values: [Cell, string][];
  /** If there are any, nothing is placed. */
  problems: string[];
}

function labelOf(text: string): Partial<Cell> | null {
  const [product, quarter] = [parseProduct(text), parseQuarter(text)];
  return product ? { product } : quarter ? { quarter } : null;
}

/** What is not a plain number stays as it was copied, so that the field's own error can name it. */
function cleaned(text: string): string {
  if (isBlank(text)) return "";
  const number = parseNumber(text);
  return "value" in number ? number.value : text.trim();
}

/** Lays text copied from a spreadsheet over the grid: by its headings if it has them, and otherwise from a cell. */
export function placeBlock(text: string, at: Cell, cells: Cell[]): Placed {
  const block = text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  const headings = block[0]?.slice(1).some(labelOf) ? block.shift()?.map(labelOf) : undefined;
  const firstColumn = block.some(([first = ""]) => labelOf(first)) ? 1 : 0;
  const [products, quarters] = [productsOf(cells), quartersOf(cells)];
  const onOffer = new Set(cells.map(cellKey));
  const placed: Placed = { values: [], problems: [] };

  block.forEach((row, down) => {
    row.slice(firstColumn).forEach((copied, across) => {
      const { product, quarter }: Partial<Cell> = {
        product: firstColumn && !headings ? undefined : products[products.indexOf(at.product) + down],
        quarter: quarters[quarters.indexOf(at.quarter) + across],
        ...(firstColumn ? (labelOf(row[0] ?? "") ?? { product: undefined }) : {}),
        ...(headings ? (headings[firstColumn + across] ?? { quarter: undefined }) : {}),
      };
      const value = cleaned(copied);
      const cell = product && quarter ? { product, quarter } : null;
      if (cell && onOffer.has(cellKey(cell))) placed.values.push([cell, value]);
      else if (!/^0*\.?0*$/.test(value)) {
        placed.problems.push(
          cell
            ? `${cellName(cell)} is not on offer, and the block has ${quote(copied)} there.`
            : `${quote(copied)} falls outside the grid.`,
        );
      }
    });
  });
  return placed.problems.length > 0 ? { values: [], problems: placed.problems } : placed;
}
