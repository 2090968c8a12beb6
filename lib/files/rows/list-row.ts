import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import { headingAt, isIgnorable, offerMapping, type Vocabulary } from "../layout/headings";
import type { Title } from "../layout/titles";
import { looksLikeNumber } from "../parse/number";
import { isBlank, quote } from "../parse/text";
import type { Question } from "../read-options";
import { filledColumns, placeName, textAt } from "../sheet";
import type { NumberRule, SheetReader } from "../sheet-reader";

/** A run of rows, with the lines of text between it and the run before. */
export interface Section<Key extends string> {
  titles: Title[];
  rows: ListRow<Key>[];
}

/** One table that was found on a sheet. */
export class List<Key extends string> {
  rows: ListRow<Key>[] = [];
  /** The same rows, divided wherever a remark stands between them. */
  sections: Section<Key>[] = [];
  /** The text under a sheet's last table. */
  footnotes: Title[] = [];
  /** A row of units under the headings. */
  unitRow?: number;

  constructor(
    readonly cells: SheetReader,
    readonly headingRow: number,
    readonly columns: Partial<Record<Key, number>>,
    private readonly vocabulary: Vocabulary,
  ) {}

  usedColumns(): number[] {
    return Object.values<number | undefined>(this.columns).filter((column) => column !== undefined);
  }

  headings(): string[] {
    const { sheet, reading } = this.cells;
    return filledColumns(sheet, this.headingRow).map((column) =>
      headingAt(sheet, this.headingRow, column, reading),
    );
  }

  /** A column's heading as written, with the unit under it. */
  headingOf(column: number): string {
    const rows = [this.headingRow, this.unitRow].filter((row) => row !== undefined);
    return rows
      .map((row) => textAt(this.cells.sheet, row, column))
      .join(" ")
      .trim();
  }

  offerMapping(): void {
    offerMapping(this.cells.sheet, this.headingRow, this.vocabulary, this.cells.reading);
  }

  /** For a table in which every figure matters. `expected` completes "the heading … is not". */
  refuseUnreadFigures(expected: string): void {
    const { sheet, reading } = this.cells;
    const known = new Set(Object.values(this.columns));
    const unread = this.rows.flatMap(({ index }) =>
      filledColumns(sheet, index).filter(
        (column) => !known.has(column) && looksLikeNumber(textAt(sheet, index, column)),
      ),
    );
    for (const column of new Set(unread)) {
      const heading = headingAt(sheet, this.headingRow, column, reading);
      if (isIgnorable(heading)) continue;
      this.offerMapping();
      this.cells.problem(
        this.headingRow,
        column,
        `the heading ${quote(heading)} is not ${expected}, or repeats one`,
      );
    }
  }
}

/** Each getter gives null for a blank or absent cell, and for a bad one, which it reports. */
export class ListRow<Key extends string> {
  constructor(
    private readonly list: List<Key>,
    readonly index: number,
    private readonly groups: Partial<Record<Key, Map<number, number>>>,
  ) {}

  place(key?: Key): string {
    return placeName(this.list.cells.sheet, this.index, key && this.list.columns[key]);
  }

  problem(key: Key | undefined, message: string, question?: Question): null {
    return this.list.cells.reading.problem(this.place(key), message, question);
  }

  /** Gives the cell's position to a function of the caller's. */
  at<Value>(key: Key, read: (row: number, column: number) => Value | null): Value | null {
    const column = this.list.columns[key];
    return column === undefined ? null : read(this.groups[key]?.get(this.index) ?? this.index, column);
  }

  has(key: Key): boolean {
    return this.at(key, (row, column) => !isBlank(textAt(this.list.cells.sheet, row, column))) ?? false;
  }

  text(key: Key): string | null {
    return this.at(key, (row, column) => this.list.cells.text(row, column));
  }

  name(key: Key): string | null {
    return this.at(key, (row, column) => this.list.cells.name(row, column));
  }

  number(key: Key, rule?: NumberRule): DecimalText | null {
    return this.at(key, (row, column) => this.list.cells.number(row, column, rule));
  }

  date(key: Key): IsoDate | null {
    return this.at(key, (row, column) => this.list.cells.date(row, column));
  }

  /** `expected` completes "… is not": "a product". */
  label<Value>(key: Key, parse: (text: string) => Value | null, expected: string): Value | null {
    const text = this.text(key);
    return text === null ? null : (parse(text) ?? this.problem(key, `${quote(text)} is not ${expected}`));
  }
}
