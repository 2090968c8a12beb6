import Papa from "papaparse";
import { checkCellFits, checkLimit, type Limits } from "../limits";
import { Reading } from "../reading";
import { placeName, type Sheet } from "../sheet";

/** In order of preference, since a file with decimal commas can have as many commas as semicolons. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SNIFFED_CHARACTERS = 64_000;

/** The delimiter that gives the most fields in rows of equal length, which titles and notes do not. */
function detectDelimiter(text: string): string {
  const declared = /^"?sep=(.)"?[\t;, ]*\n/i.exec(text)?.[1];
  if (declared && DELIMITERS.includes(declared)) return declared;
  const lines = text
    .slice(0, SNIFFED_CHARACTERS)
    .replace(/"[^"]*"/g, "")
    .split("\n");
  // A table of nothing but decimal commas has more of them than of its separator.
  const whole = lines.slice(0, -1).filter(Boolean);
  const inAll = ["\t", ";"].find(
    (mark) =>
      whole.length > 1 &&
      whole.every((line) => line.includes(mark) && count(line, mark) === count(whole[0] ?? "", mark)),
  );
  if (inAll && !whole[0]?.includes(",")) return inAll;
  const scores = DELIMITERS.map((delimiter) => {
    const byLength = new Map<number, number>();
    for (const line of lines) {
      // A comma before a space is more often prose.
      const length = count(line, delimiter) - (delimiter === "," ? count(line, ", ") * 0.75 : 0);
      byLength.set(length, (byLength.get(length) ?? 0) + length);
    }
    return Math.max(
      ...[...byLength].map(([length, total]) => (total > length ? total : Math.min(total, 1.5))),
    );
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";
}

function count(text: string, mark: string): number {
  let found = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) found += 1;
  return found;
}

/** Empties the lines that a reader has no use for, so that they cost nothing and the rest keep their numbers. */
export type LineDropper = (text: string, delimiter: string) => string;

export function parseCsv(
  decoded: { text: string; guessedEncoding: boolean },
  name: string | null,
  limits: Limits,
  dropLines?: LineDropper,
): Sheet {
  // Counted before anything is built, so that a refusal costs no memory.
  checkLimit("rows", Math.max(count(decoded.text, "\n"), count(decoded.text, "\r")), limits);
  const whole = decoded.text.replace(/\r\r?\n|\r/g, "\n").replace(/[^\P{Cc}\s]$/u, "");
  const delimiter = detectDelimiter(whole);
  const text = dropLines?.(whole, delimiter) ?? whole;
  checkLimit("cells", count(text, delimiter), limits);

  const tight = text.replace(new RegExp(`([${delimiter}]) +"`, "g"), '$1"');
  const rows: string[][] = [];
  let brokenRow: number | undefined;
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: "\n",
    step({ data, errors }) {
      if (errors.some(({ type }) => type === "Quotes")) brokenRow ??= rows.length;
      data.forEach((cell, column) => checkCellFits(column, cell));
      // Years of half hours must fit in memory: a cell like the one above shares its text, and a copy
      // has no spare room.
      const above = rows.at(-1) ?? [];
      rows.push(data.map((cell, column) => (cell === above[column] ? (above[column] ?? cell) : cell)));
    },
  });
  const { guessedEncoding } = decoded;
  const written = { delimiter, endsMidLine: !text.endsWith("\n"), guessedEncoding };
  const sheet = {
    name,
    rows,
    text: text.length < whole.length ? { ...written, hasDroppedLines: true } : written,
  };
  if (brokenRow === undefined) return sheet;
  const reading = new Reading();
  reading.marks.show([sheet]);
  reading.problem(placeName(sheet, brokenRow), "a quotation mark is not closed, or has text after it");
  throw reading.refusal();
}
