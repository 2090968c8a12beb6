import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Badge, type Tone } from "@/components/ui/status";
import { sum } from "@/lib/exact/decimal";
import type { Column, Row } from "@/lib/files/table";
import type { Receipt } from "@/lib/ledger/decisions/receipt";
import { CHANNEL_NAMES } from "@/lib/ledger/decisions/receipt-wording";
import { ADJUSTMENT_NAMES, REFUSAL_NAMES } from "@/lib/rules/explain";
import { hasVolume } from "@/lib/rules/line";

const COLUMNS: Column[] = [
  { key: "reference", label: "Reference" },
  { key: "receivedAt", label: "Received", type: "instant" },
  { key: "channel", label: "By" },
  { key: "status", label: "Status" },
  { key: "lines", label: "Lines with volume", type: "number" },
  { key: "mwh", label: "MWh", type: "number", places: 3 },
  { key: "cover", label: "Cover (€)", type: "number", places: 2 },
  { key: "adjustments", label: "Adjustments" },
];

function statusOf({ refusal, subjectToProRating, lines }: Receipt): string {
  if (refusal === "withdrawn") return REFUSAL_NAMES[refusal];
  if (refusal) return `Refused: ${REFUSAL_NAMES[refusal].toLowerCase()}`;
  if (!lines.some(hasVolume)) return "All lines rejected";
  return subjectToProRating ? "Subject to pro-rating" : "Stands";
}

function toneOf({ refusal, subjectToProRating, lines }: Receipt): Tone {
  if (refusal) return "bad";
  if (!lines.some(hasVolume)) return "warn";
  return subjectToProRating ? "info" : "good";
}

function toRow(receipt: Receipt, supplier: string | undefined): Row {
  const { reference, receivedAt, refusal, lines } = receipt;
  return {
    id: reference,
    href: `/elections/${reference}`,
    supplier: supplier ?? null,
    reference,
    receivedAt,
    channel: CHANNEL_NAMES[receipt.channel],
    status: statusOf(receipt),
    lines: refusal ? null : String(lines.filter(hasVolume).length),
    mwh: refusal ? null : sum(lines.map(({ mwh }) => mwh)).toFixed(),
    cover: refusal ? null : sum(lines.map(({ cover }) => cover)).toFixed(2),
    adjustments: [...new Set(lines.flatMap((line) => line.adjustments))]
      .map((rule) => ADJUSTMENT_NAMES[rule])
      .join(", "),
  };
}

/** With `supplierNames`, by id, it has a column for the supplier. */
export function ElectionTable({
  receipts,
  supplierNames,
}: {
  receipts: Receipt[];
  supplierNames?: Record<string, string>;
}): ReactElement {
  return (
    <DataTable
      table={{
        title: "Elections",
        columns: supplierNames ? [{ key: "supplier", label: "Supplier" }, ...COLUMNS] : COLUMNS,
        rows: receipts.map((receipt) => toRow(receipt, supplierNames?.[receipt.supplierId])),
      }}
      empty="No election has been received."
      links={{ reference: "href", mwh: "href", cover: "href" }}
      cells={receipts.map((receipt) => ({
        status: <Badge tone={toneOf(receipt)}>{statusOf(receipt)}</Badge>,
      }))}
    />
  );
}
