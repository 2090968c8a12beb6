import type { IsoDate } from "@/lib/exact/dates";
import type { Table } from "@/lib/files/table";

export type Query = Record<string, string | number | null | undefined>;

/** A path with those parts of a query that have a value. */
export function address(path: string, query: Query): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return `${path}?${new URLSearchParams(given)}`;
}

export function dailyAddress(roundId: string, date: IsoDate, version?: number): string {
  return address(`/reports/daily/${date}`, { round: roundId, version });
}

/** Gives each row an `href` to its election's receipt, where each figure opens its working. */
export function withElectionLinks(table: Table): Table {
  return {
    ...table,
    rows: table.rows.map((row) => ({
      ...row,
      href: row.electionReference ? `/elections/${row.electionReference}` : null,
    })),
  };
}

/** Gives each row an `href` to the trades behind it: those of its supplier and cell, where it has them. */
export function withTradeLinks(table: Table, roundId: string): Table {
  return {
    ...table,
    rows: table.rows.map((row) => ({
      ...row,
      href: address("/reports/trades", {
        round: roundId,
        supplier: row.supplier,
        product: row.product,
        quarter: row.quarter,
      }),
    })),
  };
}
