import { InputError, isInputError, type Problem } from "@/lib/exact/input-error";
import type { Drawing } from "./drawing";
import type { Limits } from "./limits";

export const QUESTION_IDS = [
  "decimalMark",
  "dateOrder",
  "sheet",
  "encoding",
  "supplier",
  "fuel",
  "date",
  "timeZone",
  "periodMinutes",
  "coalSettlement",
  "dateCells",
  "midnight",
  "firstPeriod",
] as const;
export type QuestionId = (typeof QUESTION_IDS)[number];

/** Something that the file leaves open. Without choices, the answer is typed. */
export interface Question {
  id: QuestionId;
  text: string;
  choices?: { value: string; label: string }[];
}

/** Maps a heading in the file to a heading that the reader knows, or to IGNORE_COLUMN. */
export type ColumnMapping = Record<string, string>;
export const IGNORE_COLUMN = "ignore";

/** What the user says that ranges hold: `{"B3:E5": "Figures", "Form!A:A": "Product"}`. */
export type Points = Record<string, string>;
export const MAX_POINTS = 60;
/** These end a refusal that saying which fuel is which would lift. */
export const POINT_AT_BLOCKS = "point at each block to say which fuel it is";
export const POINT_AT_IT = "point at the cell to say which it is";

/** The answers to a reader's questions, and the user's mapping of columns and pointing. */
export interface ReadOptions extends Partial<Record<QuestionId, string>> {
  columns?: ColumnMapping;
  points?: Points;
  limits?: Limits;
  /** Lists the cell of every figure, however many there are. */
  explain?: boolean;
  /** Is given the drawing of each file that is read, for a dialog whose tools each call their own reader. */
  onDrawn?: (drawing: Drawing | undefined) => void;
}

export interface ReadResult<Row> {
  rows: Row[];
  /** What was left out or taken for granted, for the user to check. */
  notices: string[];
  /** Absent for a file without sheets, such as XML. */
  drawing?: Drawing;
}

/** The headings of a table that was not understood, for the user to map. */
export interface UnmappedTable {
  headings: { text: string; example: string; readAs: string | null }[];
  choices: string[];
}

/** A refusal that an answer, a mapping or pointing may lift. */
export class FileError extends InputError {
  constructor(
    problems: Problem[],
    readonly questions: Question[] = [],
    readonly unmapped: UnmappedTable | null = null,
    readonly drawing?: Drawing,
  ) {
    super(problems);
  }
}

export function isFileError(error: unknown): error is FileError {
  return isInputError(error) && "questions" in error;
}
