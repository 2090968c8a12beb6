import type { ReactElement } from "react";
import { DownloadLink } from "@/components/ui/button";
import { ExportButtons } from "@/components/ui/export-buttons";
import { Facts } from "@/components/ui/facts";
import { Section } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { Term } from "@/components/ui/term";
import { formatPercent } from "@/lib/exact/format";
import { receiptFacts, verdictOf, type NamedReceipt } from "@/lib/ledger/decisions/receipt-wording";
import { linesTable } from "@/lib/reports/lines-table";
import { cellName, gridEntries } from "@/lib/rules/cells";
import { LineList } from "./line-list";

export function ReceiptView(props: NamedReceipt): ReactElement {
  const { receipt } = props;
  const { tone, title, text } = verdictOf(props);
  const { reference, lines } = receipt;
  const asked = gridEntries(receipt.percent).map(
    ([cell, percent]) => `${cellName(cell)}: ${formatPercent(percent)}`,
  );
  return (
    <>
      <Alert tone={tone} title={title}>
        {text}
      </Alert>
      <Section
        title="Receipt"
        actions={
          <DownloadLink small href={`/api/elections/${reference}/receipt`}>
            Receipt (PDF)
          </DownloadLink>
        }
      >
        <Facts facts={receiptFacts(props)} />
        <p className="text-muted text-xs">
          <Term name="Audit hash" /> <code className="break-all">{receipt.auditHash}</code>
        </p>
      </Section>
      {lines.length > 0 && (
        <Section
          title="Outcome"
          lead="Select a figure to see its working."
          actions={
            <ExportButtons
              name={`Election ${reference}`}
              tables={[linesTable(`Election ${reference}`, lines)]}
            />
          }
        >
          {receipt.subjectToProRating && (
            <Alert>
              These are valid percentages, subject to <Term name="Pro-rating">pro-rating</Term> when the day
              becomes final.
            </Alert>
          )}
          <LineList lines={lines} />
        </Section>
      )}
      {lines.length === 0 && asked.length > 0 && (
        <Section title="What was asked for">
          <Bullets items={asked} />
        </Section>
      )}
    </>
  );
}
