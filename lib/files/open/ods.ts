import { strToU8, zipSync } from "fflate";
import { InputError } from "@/lib/exact/input-error";
import type { Limits } from "../limits";
import type { Sheet } from "../sheet";
import { decodeText } from "./decode-text";
import { surveyOds } from "./ods-survey";
import { copySheet, readBook, styleOf, toCell } from "./sheetjs-book";
import { damagedWorkbook, newWorkbook } from "./workbook";
import type { Archive } from "./zip";

const MANIFEST = "META-INF/manifest.xml";
const MEDIA_TYPE = "application/vnd.oasis.opendocument.spreadsheet";

function partAt(archive: Archive, path: string): string {
  return decodeText(archive.get(path)?.() ?? new Uint8Array()).text;
}

export function isOds(archive: Archive): boolean {
  return partAt(archive, archive.has("mimetype") ? "mimetype" : MANIFEST).includes(MEDIA_TYPE);
}

/** The visible sheets of an OpenDocument spreadsheet. */
export function readOds(archive: Archive, limits: Limits): Sheet[] {
  if (partAt(archive, MANIFEST).includes("encryption-data"))
    throw InputError.at("", "The file is protected by a password. Save a copy without one.");
  // SheetJS does not count a row that is written as one tag.
  const content = partAt(archive, "content.xml").replace(/<(table:table-row)\b([^<>]*)\/>/g, "<$1$2></$1>");
  if (!content) throw damagedWorkbook();
  const workbook = newWorkbook(limits);
  const surveys = surveyOds(content, workbook);

  // It is given only the parts that were unpacked within the limits.
  const parts = {
    [MANIFEST]: strToU8("<manifest/>"),
    "content.xml": strToU8(content),
    "styles.xml": strToU8(partAt(archive, "styles.xml")),
  };
  const book = readBook(zipSync(parts, { level: 0 }));
  const from1904 = Boolean(book.Workbook?.WBProps?.date1904);
  workbook.from1904 = from1904;
  return surveys.flatMap(({ name, isHidden, sheet, styles, faults }, index) => {
    const from = book.Sheets[book.SheetNames[index] ?? ""];
    if (!from || isHidden) return [];
    copySheet(from, sheet, (cell, row, column) => {
      const [stated, formatted] = [styles[row]?.[column], styleOf(cell)];
      const isMonth = stated?.type === "date" && formatted.type === "month";
      return toCell(cell, isMonth ? formatted : { ...formatted, ...stated }, from1904);
    });
    for (const [row, column, fault] of faults) sheet.put(row, column, fault);
    return sheet.finish(name);
  });
}
