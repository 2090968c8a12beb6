import type { Column } from "@/lib/files/table";

const MAX_PHONE_COLUMNS = 3;

/** With more columns than a phone has room for, each row becomes a card. Its cells need a `data-label`. */
export function tableClass(columns: Column[]): string {
  return `data-table ${columns.length > MAX_PHONE_COLUMNS ? "row-cards" : "row-lines"}`;
}
