import type { ReactElement } from "react";
import { ExportButtons } from "@/components/ui/export-buttons";
import { Facts } from "@/components/ui/facts";
import { Section } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { Term } from "@/components/ui/term";
import { formatDay, formatInstant, formatPercent } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { Receipt } from "@/lib/ledger/decisions/receipt";
import { cellName, gridEntries } from "@/lib/rules/cells";
import { explainAdjustments, explainRefusal } from "@/lib/rules/explain";
import { hasVolume } from "@/lib/rules/line";
import { CHANNEL_NAMES } from "./election-table";
import { LineList } from "./line-list";

interface ReceiptViewProps {
  receipt: Receipt;
  roundName: string;
  supplierName: string;
  dayStatus: "open" | "closed" | "confirmed" | null;
}

const NEXT = {
  open: "The day becomes final after the window closes. Strike prices come from that evening’s quotes, and a confirmation letter follows for each trade.",
  closed: "The quantities are final. A confirmation letter follows for each trade once the day is priced.",
  confirmed: "The day is priced, and each trade has its confirmation letter.",
};

function linesTable({ reference, lines }: Receipt): Table {
  return {
    title: `Election ${reference}`,
    columns: [
      { key: "cell", label: "Product and quarter" },
      { key: "askedPercent", label: "Asked (%)", type: "number" },
      { key: "percent", label: "Given (%)", type: "number" },
      { key: "mw", label: "MW", type: "number" },
      { key: "mwh", label: "MWh", type: "number" },
      { key: "cover", label: "Cover (€)", type: "number" },
      { key: "causes", label: "Adjustments" },
    ],
    rows: lines.map((line) => {
      const { askedPercent, percent, mw, mwh, cover } = line;
      return {
        cell: cellName(line),
        askedPercent,
        percent,
        mw,
        mwh,
        cover,
        causes: explainAdjustments(line),
      };
    }),
  };
}

function Verdict({ receipt: { refusal, bar, lines }, dayStatus }: ReceiptViewProps): ReactElement {
  if (refusal) {
    return (
      <Alert tone="bad" title="Election refused">
        {explainRefusal(refusal, bar)} It is kept on record, and does not use up the day.
      </Alert>
    );
  }
  return lines.some(hasVolume) ? (
    <Alert tone="good" title="Election received">
      {dayStatus && NEXT[dayStatus]}
    </Alert>
  ) : (
    <Alert tone="warn" title="Election received, with every line rejected">
      It stands as the day’s election, and makes no trade.
    </Alert>
  );
}

export function ReceiptView(props: ReceiptViewProps): ReactElement {
  const { receipt, roundName, supplierName } = props;
  const { reference, lines } = receipt;
  const asked = gridEntries(receipt.percent).map(
    ([cell, percent]) => `${cellName(cell)}: ${formatPercent(percent)}`,
  );
  return (
    <>
      <Verdict {...props} />
      <Section title="Receipt">
        <Facts
          facts={[
            ["Reference", <strong key="reference">{reference}</strong>],
            ["Received", formatInstant(receipt.receivedAt, "milliseconds")],
            ["Supplier", supplierName],
            ["Trading date", `${formatDay(receipt.date)}, ${roundName}`],
            ["Sent by", `${receipt.signatory} (${CHANNEL_NAMES[receipt.channel]})`],
          ]}
        />
        <p className="text-muted text-xs">
          <Term name="Audit hash" /> <code className="break-all">{receipt.auditHash}</code>
        </p>
      </Section>
      {lines.length > 0 && (
        <Section
          title="Outcome"
          lead="Select a figure to see its working."
          actions={<ExportButtons name={`Election ${reference}`} tables={[linesTable(receipt)]} />}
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
