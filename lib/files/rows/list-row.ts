import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import type { LabelledList } from "../labels/label-lists";
import type { ListLayout } from "../layouts";
import { isBlank, quote } from "../parse/text";
import type { Question } from "../read-options";
import { placeName, textAt } from "../sheet";
import type { NumberRule } from "../sheet-reader";

/** One table that was found on a sheet. */
export interface List<Key extends string> extends Omit<LabelledList<Key>, "sections"> {
  rows: ListRow<Key>[];
  /** The same rows, divided wherever a remark stands between them. */
  sections: { titles: LabelledList<Key>["footnotes"]; rows: ListRow<Key>[] }[];
}

/** Each getter gives null for a blank or absent cell, and for a bad one, which it reports. */
export class ListRow<Key extends string> {
  constructor(
    private readonly list: LabelledList<Key>,
    private readonly layout: ListLayout<Key>,
    readonly index: number,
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
    return column === undefined ? null : read(this.list.groups[key]?.get(this.index) ?? this.index, column);
  }

  /** The cell's text, unchecked and unmarked. */
  written(key: Key): string {
    return this.at(key, (row, column) => textAt(this.list.cells.sheet, row, column)) ?? "";
  }

  has(key: Key): boolean {
    return !isBlank(this.written(key));
  }

  text(key: Key): string | null {
    return this.at(key, (row, column) => this.list.cells.text(row, column));
  }

  name(key: Key): string | null {
    return this.at(key, (row, column) => this.list.cells.name(row, column));
  }

  number(key: Key, rule?: NumberRule): DecimalText | null {
    const part = this.layout.fields[key].label;
    return this.at(key, (row, column) => this.list.cells.number(row, column, { part, ...rule }));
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
