/**
 * A table as plain data. The screen, CSV, XLSX and PDF all draw from it, and an issued report stores it.
 * Numbers are decimal text, already rounded; dates are YYYY-MM-DD; instants are ISO 8601 in UTC.
 */
export interface Table {
  title: string;
  /** Stands under the title: a caveat, a source or a clause. */
  note?: string;
  columns: Column[];
  rows: Row[];
  total?: Row;
}

export interface Column {
  key: string;
  /** Includes the unit, as in "Quantity (MW)". */
  label: string;
  /** Text when left out. An instant is shown in Irish time, and a utc-instant as it is. */
  type?: "text" | "number" | "date" | "instant" | "utc-instant";
  /** Decimal places to show for a number. */
  places?: number;
  /** The arithmetic that a figure opens on screen. Each {key} stands for the row's number of that key. */
  working?: string;
}

export type Row = Record<string, string | null>;
