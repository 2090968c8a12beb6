import type { Table } from "./table";

/** A letter, form or report as plain data, ready to be drawn as a PDF. */
export interface Document {
  /** The letterhead: the organisation's name, then its address. */
  issuer: string[];
  title: string;
  subtitle?: string;
  /** Stands out on every page, as in "Sample data: suppliers and prices are invented". */
  banner?: string;
  /** Stands beside the page number: a reference or a hash. */
  footer?: string;
  /** ISO 8601. It is the file's creation date, so that the same document gives the same bytes. */
  issuedAt: string;
  landscape?: boolean;
  blocks: Block[];
}

export type Block =
  | { type: "heading"; text: string }
  | { type: "paragraph"; text: string; small?: boolean }
  /** Label and value pairs. An empty value is a line to write on. */
  | { type: "facts"; facts: [label: string, value: string][] }
  /** A boxed table has ruled cells to write in. */
  | { type: "table"; table: Table; boxed?: boolean };
