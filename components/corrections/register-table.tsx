import Link from "next/link";
import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { formatCount } from "@/lib/exact/format";
import type { Column } from "@/lib/files/table";
import { CORRECTION_NAMES } from "@/lib/ledger/corrections/register";
import { listCorrections } from "@/lib/operations/corrections/read-corrections";
import { query } from "@/lib/web/page";

const COLUMNS: Column[] = [
  { key: "madeAt", label: "Made (Irish time)", type: "instant" },
  { key: "status", label: "Correction" },
  { key: "summary", label: "What changed" },
  { key: "reason", label: "Reason" },
  { key: "by", label: "By" },
];

/** Latest first. With `latest`, only that many, and nothing if there are none. */
export async function RegisterTable({
  roundId,
  latest,
}: {
  roundId: string;
  latest?: number;
}): Promise<ReactElement | null> {
  const corrections = (await query(listCorrections, { roundId })).toReversed();
  if (latest && corrections.length === 0) return null;
  const rows = corrections
    .slice(0, latest)
    .map(({ kind, supplierName, madeBy, approvedBy, ...correction }) => ({
      ...correction,
      status: CORRECTION_NAMES[kind],
      supplier: supplierName,
      by: approvedBy ? `${madeBy}, approved by ${approvedBy}` : madeBy,
    }));
  return (
    <Section
      title={latest ? "Latest corrections" : "Register of corrections"}
      actions={
        latest && (
          <Link href={`/corrections?round=${roundId}`} prefetch={false} className="link py-0.5">
            The register: {formatCount(corrections.length, "correction")}
          </Link>
        )
      }
    >
      <DataTable
        table={{ title: "Corrections", columns: COLUMNS, rows }}
        filterIn={latest ? "memory" : "main"}
        exportable={!latest}
        empty="Nothing has been corrected in this round."
      />
    </Section>
  );
}
