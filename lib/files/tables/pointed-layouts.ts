import { isInRange, type Range } from "../address";
import type { Vocabulary } from "../layouts";
import { checkLimit } from "../limits";
import { parseCellLabel } from "../parse/labels";
import { isBlank, isDitto } from "../parse/text";
import { unitsStatedIn } from "../parse/units";
import { IGNORE_COLUMN } from "../read-options";
import type { Reading } from "../reading";
import {
  cellText,
  filledColumns,
  recast,
  textAt,
  widthOf,
  type RawCell,
  type RecastRow,
  type Sheet,
} from "../sheet";
import { likeliestHeadings } from "./headings";
import { hasFigures, rowsBetween } from "./lines";

/** A range, and what the user says that it holds. */
export interface Area extends Range {
  meaning: string;
}

const AXES = { product: "Product", quarter: "Quarter" };

export type At = [row: number, column: number];

export const isRow = ({ top, bottom }: Range): boolean => top === bottom;
export const isColumn = ({ left, right }: Range): boolean => left === right;

/** A cell that is pointed at alone may read "Supplier: Nore". */
export function labelAt(sheet: Sheet, [row, column]: At): RawCell {
  const cell = sheet.rows[row]?.[column] ?? "";
  return typeof cell === "string" ? cell.replace(/^[^:\d]{1,40}:\s*(?=\S)/, "") : cell;
}

/** The heading as written is kept, since it may state a unit or a clock. */
export function pointedHeading(meaning: string, written: string): string {
  return written ? `${meaning} (${written.replace(/[()[\]]/g, " ")})` : meaning;
}

/** The cell of an area that is in line with a figure. A blank takes the label before it, as under a merged cell. */
function inLineWith(sheet: Sheet, area: Area, figures: Area, [row, column]: At): At | null {
  if (isRow(area) && isColumn(area)) return [area.top, area.left];
  // A second block, such as the asks beside the bids, is matched cell for cell.
  if (!isRow(area) && !isColumn(area))
    return [area.top + row - figures.top, area.left + column - figures.left];
  const at: At = isRow(area) ? [area.top, column] : [row, area.left];
  if (!isInRange(area, ...at)) return null;
  const [axis, first] = isRow(area) ? ([1, area.left] as const) : ([0, area.top] as const);
  const isRepeat = (text: string): boolean => text === "" || isDitto(text);
  while (at[axis] > first && isRepeat(textAt(sheet, ...at))) at[axis] -= 1;
  return at;
}

/** Of several labels, the nearest above or to the left, or else the nearest. */
function nearest(labels: At[], [row, column]: At): At | undefined {
  const isAfter = ([down, across]: At): number => Number(down > row || across > column);
  const distance = ([down, across]: At): number => Math.abs(row - down) + Math.abs(column - across);
  return labels.sort((a, b) => isAfter(a) - isAfter(b) || distance(a) - distance(b))[0];
}

/** The cells over the figures that state a unit, such as a title or the corner, each as a line of its own. */
function unitTitles(sheet: Sheet, figures: Area[], all: Area[]): RecastRow[] {
  const [top, right] = [
    Math.min(...figures.map((area) => area.top)),
    Math.max(...figures.map((area) => area.right)),
  ];
  return rowsBetween(0, top).flatMap((row) =>
    filledColumns(sheet, row)
      .filter((column) => column <= right && !all.some((area) => isInRange(area, row, column)))
      .filter((column) => unitsStatedIn(textAt(sheet, row, column)).length > 0)
      .map((column): RecastRow => ({ row, cells: [textAt(sheet, row, column)], sources: [[row, column]] })),
  );
}

/** A list with a row for each figure, and a column for each meaning that labels it. */
export function asPointedFigures(
  sheet: Sheet,
  figures: Area[],
  all: Area[],
  vocabulary: Vocabulary,
  reading: Reading,
): Sheet {
  const figure = figures[0]?.meaning ?? "";
  const labels = all.filter(({ meaning }) => meaning !== figure);
  const meanings = [...new Set(labels.map(({ meaning }) => meaning))].sort();
  // A label may state a unit, as "Baseload (MW)" does, which must still be checked.
  const hasUnits =
    Boolean(vocabulary.figures) || (vocabulary.choices.includes("Unit") && !meanings.includes("Unit"));
  const rows: RecastRow[] = [
    { row: figures[0]?.top ?? 0, cells: [...meanings, figure, hasUnits ? "Unit" : ""], sources: [] },
  ];

  for (const area of figures) {
    for (const row of rowsBetween(area.top, area.bottom + 1)) {
      for (const column of rowsBetween(area.left, area.right + 1)) {
        if (isBlank(textAt(sheet, row, column)) || labels.some((one) => isInRange(one, row, column)))
          continue;
        const at: At = [row, column];
        const sources = meanings.map((meaning) => {
          const own = labels.filter((one) => one.meaning === meaning);
          return nearest(
            own.map((one) => inLineWith(sheet, one, area, at)).filter((one) => one !== null),
            at,
          );
        });
        // A dash keeps a missing label from being taken from the row above.
        const cells = sources.map((source) => (source && labelAt(sheet, source)) || "-");
        const units = hasUnits ? cells.filter((_, i) => meanings[i] !== "Supplier").map(cellText) : [];
        const record = [...cells, sheet.rows[row]?.[column], units.join(" ")];
        const count = rows.push({
          row,
          cells: record,
          sources: [...sources.map((source) => source ?? at), at],
        });
        checkLimit("rows", count, reading.options.limits);
      }
    }
  }
  // One label may give both, as "Baseload Q4 2011" does.
  const first = rows[1]?.cells.map((cell) => parseCellLabel(cellText(cell))) ?? [];
  const lacking = Object.entries(AXES).filter(
    ([axis, meaning]) => !meanings.includes(meaning) && !first.some((label) => axis in label),
  );
  if (!vocabulary.figures || lacking.length === 0)
    return recast(sheet, [...unitTitles(sheet, figures, all), ...rows]);
  reading.problem(
    "",
    `Point also at the cells that give each figure's ${lacking.map(([axis]) => axis).join(" and ")}.`,
  );
  throw reading.refusal();
}

/** The rows that were pointed at. A whole column, or its heading alone, stands for all under the headings. */
function pointedRows(sheet: Sheet, areas: Area[]): { top: number; bottom: number; isUnderHeadings: boolean } {
  const headings = likeliestHeadings(sheet)?.row ?? -1;
  const runs = areas.filter((area) => !isRow(area));
  const lowest = Math.max(...areas.map(({ top }) => top));
  if (runs.length === 0 && lowest > headings) return { top: lowest, bottom: lowest, isUnderHeadings: false };
  const top = runs.length > 0 ? Math.min(...runs.map((run) => run.top)) : 0;
  const bottom = runs.length > 0 ? Math.max(...runs.map((run) => run.bottom)) : sheet.rows.length - 1;
  const isUnderHeadings = [0, headings, headings + 1].includes(top) && headings < bottom;
  return { top: isUnderHeadings ? headings + 1 : top, bottom, isUnderHeadings };
}

/** Those rows, with each meaning as its column's heading. A cell outside them becomes a column that repeats it. */
export function asPointedColumns(sheet: Sheet, areas: Area[], { recognise }: Vocabulary): Sheet {
  const { top, bottom, isUnderHeadings } = pointedRows(sheet, areas);
  const headingRow = hasFigures(sheet, top - 1) ? -1 : top - 1;
  const isHeading = (area: Area): boolean =>
    isUnderHeadings &&
    area.top === headingRow &&
    !areas.some((other) => other !== area && other.left === area.left);
  const isTitle = (area: Area): boolean =>
    isRow(area) && (area.top > bottom || area.top < top) && !isHeading(area);
  const titles = areas.filter(isTitle);
  const width = Math.max(
    sheet.rows[headingRow]?.length || widthOf(sheet),
    ...areas.map(({ right }) => right + 1),
  );
  const headings = rowsBetween(0, width).map((column) => {
    const written = textAt(sheet, headingRow, column);
    const meaning = areas.find(
      (area) => !isTitle(area) && area.left <= column && column <= area.right,
    )?.meaning;
    if (meaning) return pointedHeading(meaning, written);
    return areas.some((area) => area.meaning === recognise(written)) ? IGNORE_COLUMN : written;
  });

  const line = (
    row: number,
    first: RawCell[],
    cells = sheet.rows[row] ?? [],
    sources: At[] = [],
  ): RecastRow => ({
    row,
    cells: [...first, ...cells],
    sources:
      titles.length === 0
        ? undefined
        : [...titles.map((_, i) => sources[i]), ...Array.from(cells, (_, at): At => [row, at])],
  });
  const stated = titles.map(({ top: row, left }): At => [row, left]);
  const values = stated.map((at) => labelAt(sheet, at));
  const above = rowsBetween(0, top - 1).filter((row) => isUnderHeadings || !hasFigures(sheet, row));
  const isEmpty = (row: number): boolean => !sheet.rows[row]?.some(Boolean);
  const rows = [
    ...above.map((row) =>
      line(
        row,
        titles.map(() => ""),
      ),
    ),
    line(
      headingRow < 0 ? top : headingRow,
      titles.map(({ meaning }) => meaning),
      headings,
    ),
    ...rowsBetween(top, bottom + 1).map((row) => line(row, isEmpty(row) ? [] : values, undefined, stated)),
  ];
  return recast(sheet, rows, false);
}
