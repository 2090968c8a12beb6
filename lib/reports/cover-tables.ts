import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Table } from "@/lib/files/table";
import type { Grid } from "@/lib/rules/cells";
import { numberColumn, SUPPLIER_COLUMN } from "./columns";

export interface LedgerEntry {
  id: string;
  kind: string;
  reference: string;
  amountEur: DecimalText;
  lodgedAt: IsoInstant;
  countsFrom: IsoInstant;
  /** Set on a reversing entry. */
  reason: string | null;
  expiresOn: string | null;
  reversible: boolean;
  /** It was recorded after it was lodged, and could be made to count from then. */
  backdatable: boolean;
  /** The ids of other rounds in which the same reference is lodged. */
  alsoIn: string[];
}

export interface CoverUse {
  supplierId: string;
  name: string;
  lodgedEur: DecimalText;
  /** By its trades, and by its elections on days that are not yet final. */
  usedEur: DecimalText;
  leftEur: DecimalText;
  usedByCellEur: Grid;
  /** How many of its elections the cover cut short. */
  scaledBack: number;
  ledger: LedgerEntry[];
}

function amounts(suppliers: CoverUse[]): Record<string, string | null> {
  const lodged = sum(suppliers.map(({ lodgedEur }) => lodgedEur));
  const used = sum(suppliers.map(({ usedEur }) => usedEur));
  return {
    lodgedEur: lodged.toFixed(2),
    usedEur: used.toFixed(2),
    leftEur: lodged.minus(used).toFixed(2),
    usedPercent: lodged.isZero() ? null : fixed(used.times(100).div(lodged), 1),
    scaledBack: sum(suppliers.map(({ scaledBack }) => scaledBack)).toFixed(),
  };
}

export function coverTables({
  suppliers,
  coverPercent,
}: {
  suppliers: CoverUse[];
  coverPercent: DecimalText;
}): [use: Table, ledger: Table] {
  return [
    {
      title: "Cover use",
      note: `A trade uses ${dec(coverPercent).toFixed()}% of its energy's value at baseline prices (section 8). Elections on a day that is not yet final count, before any pro-rating.`,
      columns: [
        SUPPLIER_COLUMN,
        numberColumn("lodgedEur", "Lodged (€)", 2),
        numberColumn("usedEur", "Used (€)", 2),
        numberColumn(
          "leftEur",
          "Left (€)",
          2,
          "€{lodgedEur} lodged − €{usedEur} used = €{leftEur} (section 8).",
        ),
        numberColumn(
          "usedPercent",
          "Used (%)",
          1,
          "€{usedEur} used ÷ €{lodgedEur} lodged = {usedPercent}%, to one place.",
        ),
        numberColumn("scaledBack", "Elections scaled back", 0),
      ],
      rows: suppliers.map((supplier) => ({ supplier: supplier.name, ...amounts([supplier]) })),
      total: { supplier: "Total", ...amounts(suppliers) },
    },
    {
      title: "Cover ledger",
      columns: [
        SUPPLIER_COLUMN,
        { key: "kind", label: "Kind" },
        { key: "reference", label: "Reference" },
        numberColumn("amountEur", "Amount (€)", 2),
        { key: "countsFrom", label: "Counts from (Irish time)", type: "instant" },
        { key: "reason", label: "Reason" },
      ],
      rows: suppliers.flatMap(({ name, ledger }) =>
        ledger.map(({ kind, reference, amountEur, countsFrom, reason }) => ({
          supplier: name,
          kind,
          reference,
          amountEur,
          countsFrom,
          reason,
        })),
      ),
    },
  ];
}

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
