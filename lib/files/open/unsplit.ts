import { isInputError } from "@/lib/exact/input-error";
import { checkLimit, isLimitError, type Limits } from "../limits";
import { cellText, type Sheet } from "../sheet";
import { parseCsv } from "./csv";

function splitSheet(sheet: Sheet, used: { characters: number; cells: number }, limits: Limits): Sheet {
  const isOneColumn = sheet.rows.every(
    ([first = "", ...rest]) =>
      typeof first === "string" && !/[\r\n]/.test(first) && rest.every((cell) => !cell),
  );
  if (!isOneColumn) return sheet;
  const lines = sheet.rows.map(([first]) => cellText(first));
  // Measured first, since a workbook can repeat one long text in every row of every sheet.
  used.characters += lines.reduce((sum, line) => sum + line.length, 0);
  checkLimit("unpackedBytes", used.characters, limits);
  try {
    const guessedEncoding = sheet.text?.guessedEncoding ?? false;
    const split = parseCsv({ text: `${lines.join("\n")}\n`, guessedEncoding }, sheet.name, limits);
    used.cells += split.rows.reduce((sum, row) => sum + row.length, 0);
    checkLimit("cells", used.cells, limits);
    return split.rows.filter((row) => row.length > 1).length > 1 ? { ...sheet, ...split } : sheet;
  } catch (error) {
    // A sheet of notes need not pair its quotation marks.
    if (isInputError(error) && !isLimitError(error)) return sheet;
    throw error;
  }
}

/** A spreadsheet that expects another separator opens a CSV file with each whole line in column A. */
export function splitWholeLines(sheets: Sheet[], limits: Limits): Sheet[] {
  const used = { characters: 0, cells: 0 };
  return sheets.map((sheet) => splitSheet(sheet, used, limits));
}
