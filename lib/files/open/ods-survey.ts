import { checkCellFits, checkLimit } from "../limits";
import type { TypedCell } from "../sheet";
import { unitsShown, type NumberStyle } from "./number-style";
import { errorCell, SheetBuilder, UNCALCULATED, type Workbook } from "./workbook";
import { walkXml } from "./xml";

type Attributes = Record<string, string | undefined>;

interface SheetSurvey {
  name: string;
  isHidden: boolean;
  /** With its hidden rows and columns, and no cells yet. */
  sheet: SheetBuilder;
  /** What each number says of itself. Its format may be its column's, which SheetJS does not look at. */
  styles: NumberStyle[][];
  faults: [row: number, column: number, fault: TypedCell][];
}

interface OpenCell {
  attributes: Attributes;
  /** Undefined while it has no paragraph. */
  shown?: string;
}

/** As SheetJS reads them, whatever the prefix. LibreOffice's own "calcext" repeats some of the names. */
function withoutPrefixes(attributes: Attributes): Attributes {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [
      name.replace("calcext:", "calcext-").replace(/.*:/, ""),
      value,
    ]),
  );
}

function repeats(count: string | undefined): number {
  return Math.max(1, parseInt(count ?? "", 10) || 1);
}

function isConcealed(attributes: Attributes): boolean {
  return (attributes.visibility ?? "visible") !== "visible";
}

function faultOf({ attributes, shown }: OpenCell): TypedCell | null {
  if (attributes["calcext-value-type"] === "error") return errorCell(shown ?? "");
  const hasResult = shown !== undefined || Number(attributes.value ?? 0) !== 0;
  return attributes.formula && !hasResult ? UNCALCULATED : null;
}

function statedStyle({ attributes, shown = "" }: OpenCell): NumberStyle | null {
  const type = attributes["value-type"];
  if (type === "percentage") return { type: "percent" };
  if (type === "date") return { type: "date" };
  const units = type === "currency" || type === "float" ? unitsShown(shown.replace(/[\d.,]+/g, " ")) : [];
  // A percent sign on a plain number may be a label or a scale, which only the format can tell.
  return units.length > 0 && !units.includes("%") ? { type: "number", units } : null;
}

/**
 * What SheetJS does not tell of an ODS file's sheets. It also holds them to the limits first, since one
 * short tag can repeat a cell a billion times, and SheetJS would make each.
 */
export function surveyOds(content: string, workbook: Workbook): SheetSurvey[] {
  const { limits } = workbook;
  const surveys: SheetSurvey[] = [];
  const hiddenStyles = new Set<string | undefined>();
  const used = { cells: 0, spaces: 0 };
  let style: string | undefined;
  let cell: OpenCell | null = null;
  let [row, rows, column, isRowHidden] = [0, 1, 0, false];

  const record = (survey: SheetSurvey, written: OpenCell, columns: number): void => {
    checkLimit("rows", row + rows, limits);
    checkCellFits(column + columns - 1, "");
    checkLimit("cells", (used.cells += rows * columns), limits);
    const [fault, stated] = [faultOf(written), statedStyle(written)];
    for (let down = row; down < row + rows; down += 1) {
      if (isRowHidden) survey.sheet.hideRow(down);
      for (let across = column; across < column + columns; across += 1) {
        if (fault) survey.faults.push([down, across, fault]);
        else if (stated) (survey.styles[down] ??= [])[across] = stated;
      }
    }
  };

  walkXml(content, {
    open(tag, written) {
      const attributes = withoutPrefixes(written);
      if (tag === "style") style = attributes.name;
      else if (tag === "table-properties" && attributes.display === "false") hiddenStyles.add(style);
      else if (tag === "table") {
        const isHidden = hiddenStyles.has(attributes["style-name"]);
        const name = attributes.name ?? "";
        surveys.push({ name, isHidden, sheet: new SheetBuilder(workbook), styles: [], faults: [] });
        [row, column] = [0, 0];
      } else if (tag === "table-column") {
        const next = column + repeats(attributes["number-columns-repeated"]);
        if (isConcealed(attributes)) surveys.at(-1)?.sheet.hideColumns(column, next - 1);
        column = next;
      } else if (tag === "table-row") {
        [rows, column] = [repeats(attributes["number-rows-repeated"]), 0];
        isRowHidden = isConcealed(attributes);
      } else if (tag === "table-cell" || tag === "covered-table-cell") cell = { attributes };
      else if (tag === "s") checkLimit("unpackedBytes", (used.spaces += repeats(attributes.c)), limits);
    },
    close(tag, text) {
      const survey = surveys.at(-1);
      if (tag === "table-row") row += rows;
      else if (tag === "p" && cell) cell.shown = text;
      else if (tag.endsWith("table-cell") && cell && survey) {
        const { attributes, shown } = cell;
        const columns = repeats(attributes["number-columns-repeated"]);
        const isFilled = shown !== undefined || attributes["value-type"] || attributes.formula;
        if (isFilled && tag === "table-cell") record(survey, cell, columns);
        [column, cell] = [column + columns, null];
      }
    },
  });
  return surveys;
}
