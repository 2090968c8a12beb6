import Papa from "papaparse";
import { tidyText } from "@/lib/files/parse/text";

/** Text copied from a spreadsheet, as rows of cells. A blank row keeps its place, or those after it would move up. */
export function splitClipboard(text: string, delimiter = "\t"): string[][] {
  const plain = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const { data, errors } = Papa.parse<string[]>(plain, { delimiter, newline: "\n" });
  // A quotation mark that is never closed would swallow every cell after it.
  const rows = errors.length > 0 ? plain.split("\n").map((line) => line.split(delimiter)) : data;
  return rows.map((row) => row.map(tidyText));
}
