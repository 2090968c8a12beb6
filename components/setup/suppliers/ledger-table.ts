import { sum } from "@/lib/exact/decimal";
import type { Table } from "@/lib/files/table";
import type { LedgerEntry } from "@/lib/ledger/suppliers/cover-ledger";

export function ledgerTable(supplierName: string, ledger: LedgerEntry[]): Table {
  return {
    title: `Cover ledger of ${supplierName}`,
    columns: [
      { key: "kind", label: "Kind" },
      { key: "reference", label: "Reference" },
      { key: "lodgedAt", label: "Lodged", type: "instant" },
      { key: "countsFrom", label: "Counts from", type: "instant" },
      { key: "expiresOn", label: "Expires", type: "date" },
      { key: "reason", label: "Reason for reversal" },
      { key: "amountEur", label: "Amount (€)", type: "number", places: 2 },
    ],
    rows: ledger.map(({ reversible, backdatable, alsoIn, ...entry }) => entry),
    total: { kind: "Total", amountEur: sum(ledger.map(({ amountEur }) => amountEur)).toFixed(2) },
  };
}
