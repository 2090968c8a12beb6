import type { GridLayout } from "../layouts";
import { looksLikeNumber, PERCENT } from "../parse/number";
import { foldText, headingKey, isBlank, quote } from "../parse/text";
import { isInThousands, isUnit, UNIT_HEADING, unitsDeclaredIn, unitsStatedIn } from "../parse/units";
import { filledColumns, textAt, textsAt, type RawCell, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { columnsOf, firstColumn, type Grid, type ValueColumn } from "../tables/grid-headings";
import { hasFigures, isSumLabel, rowsBetween, rowText } from "../tables/lines";

const TITLE_ROWS = 3;

/** Titles that say what the figures are without ending in a unit, and the word that stands for one. */
const KINDS_OF_TITLE: [RegExp, string][] = [
  [/^((strike|baseline|indicative|contract) )*prices?,?( for| on| as at)?( [q\d][\d/-]*)*:?$/, "prices"],
  [/\(% of [^)]*\)$/, "%"],
  [/\(fractions?\b[^)]*\)$|\bas (a )?fractions?\b/, "fraction"],
];

function namesUnit(text: string, { unit }: GridLayout): boolean {
  return (foldText(text).match(/%|[a-z]+/g) ?? []).some((word) => unit.pattern.test(word));
}

export function notInUnit(text: string, unitName: string): string {
  return `${quote(text)} is not in the unit expected here (${unitName})`;
}

/** Columns in another unit, such as the MW beside a percentage, whose twins state the right one. */
export function workingColumns(sheet: Sheet, { values, rows }: Grid, layout: GridLayout): ValueColumn[] {
  const keyOf = ({ product, quarter, supplierAt }: ValueColumn): string =>
    [product, quarter, supplierAt].join();
  const isWrong = ({ heading }: ValueColumn): boolean => layout.wrongUnit.test(foldText(heading));
  const twins = new Map(
    values.filter((one) => namesUnit(one.heading, layout) && !isWrong(one)).map((one) => [keyOf(one), one]),
  );
  return values.filter(isWrong).filter((value) => {
    const twin = twins.get(keyOf(value));
    // A figure with nothing beside it is no working: it was entered in the wrong column.
    const isMisplaced = (row: number): boolean => {
      const [own = "", beside = ""] = textsAt(sheet, row, [value.column, twin?.column ?? -1]);
      return (
        looksLikeNumber(own) && /[1-9]/.test(own) && isBlank(beside) && !textsAt(sheet, row).some(isSumLabel)
      );
    };
    return twin && !rows.some(isMisplaced);
  });
}

/**
 * The units that a line gives its table. Far from the headings, a form has other reasons to name euros, and
 * also MW or MWh, unless the line is a title over quantities.
 */
export function unitsOfTitle(title: string, isNear: boolean, isOverQuantities = false): string[] {
  const stated = unitsStatedIn(title);
  const isMeasure = (unit: string): boolean => /^[kmg]wh?$/.test(unit);
  // Prose has many reasons to name euros or a percentage, and a title ends with its unit.
  const text = foldText(title);
  if (isNear)
    return [
      ...stated.filter((unit) => isMeasure(unit) || text.replace(/[).\]]+$/, "").endsWith(unit)),
      ...KINDS_OF_TITLE.flatMap(([pattern, word]) => (pattern.test(text) ? word : [])),
    ];
  const meant = isOverQuantities
    ? stated
    : [...unitsDeclaredIn(title), ...stated.filter((unit) => /^[kg]/.test(unit))];
  return meant.filter(isMeasure);
}

/** Whether each heading, or else each figure, is marked with the unit that is expected. */
function isMarked(sheet: Sheet, grid: Grid, rows: number[], layout: GridLayout): boolean {
  const isOwn = (cell: RawCell = ""): boolean =>
    typeof cell === "object"
      ? namesUnit(cell.type === "percent" ? "%" : (cell.units ?? []).join(), layout)
      : !looksLikeNumber(cell) || namesUnit(cell, layout);
  return grid.values.every(
    ({ column, heading }) =>
      namesUnit(heading, layout) || rows.every((row) => isOwn(sheet.rows[row]?.[column])),
  );
}

/**
 * A unit may be stated in a sheet's name, a title, the corner, a heading, a label, or a row or column
 * of its own.
 */
export function checkUnits(cells: SheetReader, grid: Grid, rows: number[], layout: GridLayout): void {
  const [{ sheet }, data] = [cells, new Set(rows)];
  const check = (row: number | undefined, column: number | undefined, text: string, units = [text]): void => {
    if (isInThousands(text) || units.some((unit) => layout.wrongUnit.test(foldText(unit))))
      cells.problem(row, column, notInUnit(text, layout.unit.name));
  };
  const unitRows = grid.rows.filter((row) => row < (rows[0] ?? 0));
  for (const { column, heading } of grid.values)
    check(grid.row, column, [heading, ...unitRows.map((row) => textAt(sheet, row, column))].join(" ").trim());
  const unitColumns = filledColumns(sheet, grid.row).filter((at) =>
    UNIT_HEADING.test(headingKey(textAt(sheet, grid.row, at))),
  );
  for (const column of unitColumns) for (const row of rows) check(row, column, textAt(sheet, row, column));
  const marked = isMarked(sheet, grid, rows, layout);
  const checkBeside: typeof check = (row, column, text, units = [text, ...unitsStatedIn(text)]) => {
    if (isInThousands(text) || !namesUnit(units.join(), layout)) check(row, column, text, units);
  };

  const top = Math.min(grid.row, grid.rows[0] ?? grid.row, grid.values[0]?.supplierAt?.[0] ?? grid.row);
  for (const row of [...rowsBetween(grid.titleFrom, grid.row), ...grid.rows.filter((at) => !data.has(at))]) {
    const [filled, line] = [filledColumns(sheet, row), rowText(sheet, row)];
    if (hasFigures(sheet, row) || filled.some((at) => grid.unread.includes(at))) continue;
    const isAbove = row < (rows[0] ?? grid.row);
    const units = unitsOfTitle(line, isAbove && row >= top - TITLE_ROWS, isAbove && layout.unit !== PERCENT);
    // "Percentage of eligibility (MW)" is a percentage. Pointing writes its own heading, which marks nothing.
    if (layout.unit !== PERCENT || !((marked && !sheet.view?.isRecast) || namesUnit(line, layout)))
      checkBeside(row, filled[0], line, units);
  }

  // What follows may speak of something else, so it gives way to the figures' own marks.
  if (marked) return;
  if (sheet.name && !sheet.text) checkBeside(undefined, undefined, sheet.name, unitsStatedIn(sheet.name));
  const { supplier, product, quarter } = grid.labels;
  const others = (row: number): number[] =>
    filledColumns(sheet, row).filter((at) => !columnsOf(grid).includes(at));
  const isCorner = (column: number): boolean =>
    column < firstColumn(grid) && rows.every((row) => !looksLikeNumber(textAt(sheet, row, column)));
  for (const column of others(grid.row).filter((at) =>
    grid.isList ? [product, quarter].includes(at) : isCorner(at),
  ))
    checkBeside(grid.row, column, textAt(sheet, grid.row, column));
  for (const row of rows) {
    for (const column of others(row)) {
      const text = textAt(sheet, row, column);
      if (column === product || column === quarter || (column !== supplier && isUnit(text)))
        checkBeside(row, column, text);
    }
  }
}
