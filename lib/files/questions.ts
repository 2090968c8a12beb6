import type { IsoDate } from "@/lib/exact/dates";
import { formatDate } from "@/lib/exact/format";
import type { DateReadings } from "./parse/date";
import { parseNumber, type DecimalMark } from "./parse/number";
import { quote } from "./parse/text";
import type { Question } from "./read-options";

export const ENCODING_QUESTION: Question = {
  id: "encoding",
  text: "Which alphabet was the file saved in?",
  choices: [
    { value: "windows-1252", label: "Western European (Windows)" },
    { value: "windows-1250", label: "Central European (Windows)" },
    { value: "windows-1251", label: "Cyrillic (Windows)" },
    { value: "macintosh", label: "Western European (Mac)" },
  ],
};

export function decimalMarkQuestion(text: string): Question {
  const choice = (decimalMark: DecimalMark): { value: string; label: string } => {
    const parsed = parseNumber(text.replace(/[^\d.,]/g, ""), { decimalMark });
    return {
      value: decimalMark,
      label: `${"value" in parsed ? parsed.value : text} (decimal ${decimalMark})`,
    };
  };
  return {
    id: "decimalMark",
    text: `What does ${quote(text)} mean?`,
    choices: [choice("point"), choice("comma")],
  };
}

export function dateOrderQuestion(text: string, readings: DateReadings): Question {
  const choices = Object.entries(readings).flatMap(([order, date]) =>
    date ? [{ value: order, label: `${formatDate(date)} (${order})` }] : [],
  );
  return { id: "dateOrder", text: `Which day is ${quote(text)}?`, choices };
}

export function dateCellsQuestion(asStored: IsoDate, swapped: IsoDate): Question {
  return {
    id: "dateCells",
    text: `Which day is the cell that holds ${formatDate(asStored)}?`,
    choices: [
      { value: "swapped", label: `${formatDate(swapped)} (swap day and month back)` },
      { value: "as-stored", label: `${formatDate(asStored)} (as it is)` },
    ],
  };
}

export function sheetQuestion(names: string[]): Question {
  return {
    id: "sheet",
    text: "Which sheet should be read?",
    choices: names.map((value) => ({ value, label: value })),
  };
}
