import { isCellLabel } from "../parse/labels";
import { looksLikeNumber } from "../parse/number";
import { foldText, isBlank } from "../parse/text";
import { filledColumns, textsAt, type Sheet } from "../sheet";
import { columnsOf, firstColumn, type Grid } from "./grid-headings";
import { isRemark, isSumLabel, isUnitOrBlank } from "./lines";

export type TotalTest = (label: string) => boolean;

/** Tells a grid's totals by their labels. "Total Baseload" sums one of its groups, and "Total Energy" is a supplier. */
export function totalTest(sheet: Sheet, { rows, labels }: Grid): TotalTest {
  const groups = new Set(rows.flatMap((row) => textsAt(sheet, row, Object.values(labels)).map(foldText)));
  return (label) => {
    const summed = /^total\W+(.*)$/.exec(foldText(label))?.[1];
    return isSumLabel(label) || (summed !== undefined && groups.has(summed));
  };
}

/** Whether a row is meant as data, even if it is spoiled. The rest are totals, units and remarks. */
export function isDataRow(sheet: Sheet, row: number, grid: Grid, isTotal: TotalTest): boolean {
  const textsIn = (...columns: (number | undefined)[]): string[] =>
    textsAt(
      sheet,
      row,
      columns.filter((column) => column !== undefined),
    ).map(foldText);
  const { supplier, product, quarter } = grid.labels;
  const [filled, axes, values] = [
    filledColumns(sheet, row),
    textsIn(product, quarter),
    textsIn(...columnsOf(grid)),
  ];
  const labels = [...axes, ...textsIn(supplier, ...filled.filter((column) => column < firstColumn(grid)))];
  if (labels.some(isTotal)) return false;
  if (axes.some(isCellLabel)) return true;
  if (isRemark(sheet, row)) return false;

  const figures = values.filter(looksLikeNumber).length;
  const isFact = labels.some((label) => label.endsWith(":"));
  if (figures > 0) return figures > 1 || !isFact;
  if (values.every(isBlank)) return filled.length === 1;
  const own = axes.length > 0 ? axes : textsIn(supplier);
  return !isFact && own.some(Boolean) && values.filter((value) => !isUnitOrBlank(value)).length > 1;
}
