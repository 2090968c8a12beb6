import { isIsoDate } from "@/lib/exact/dates";
import { formatDate, formatInstant, formatNumber } from "@/lib/exact/format";
import type { Column, Row } from "./table";

type CellType = NonNullable<Column["type"]>;

/** The column's type, or text for a value that is not of it, such as "n/a" or "Total". */
export function cellType({ type = "text" }: Column, value: string): CellType {
  if (type === "number") return /^-?\d+(\.\d+)?$/.test(value) ? type : "text";
  if (type === "date") return isIsoDate(value) ? type : "text";
  return /^\d{4}-\d\d-\d\dT/.test(value) && !Number.isNaN(Date.parse(value)) ? type : "text";
}

export function writtenPlaces(value: string): number {
  return value.split(".")[1]?.length ?? 0;
}

/** A cell as a person reads it, on screen and on paper. */
export function formatCell(column: Column, value: string | null | undefined): string {
  if (value === null || value === undefined) return "";
  switch (cellType(column, value)) {
    case "number":
      return formatNumber(value, column.places ?? writtenPlaces(value));
    case "date":
      return formatDate(value);
    case "instant":
      return formatInstant(value, "seconds");
    case "utc-instant":
    case "text":
      return value;
  }
}

/** A column's working for one row, with no figure rounded. Null if there is none, or a figure is missing. */
export function formatWorking({ working }: Column, row: Row): string | null {
  const figure = /\{(\w+)\}/g;
  if (!working || [...working.matchAll(figure)].some(([, key = ""]) => !row[key])) return null;
  return working.replace(figure, (_, key: string) => {
    const value = row[key] ?? "";
    return formatNumber(value, writtenPlaces(value));
  });
}
