import type { ReactElement } from "react";
import { CommandForm } from "@/components/form/command-form";
import { TextArea } from "@/components/form/fields";
import { ButtonLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { fixed, sum } from "@/lib/exact/decimal";
import { formatCount, formatDay, formatEur } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { DeliveryMonthView } from "@/lib/operations/statements/get-month";
import { numberColumn, SUPPLIER_COLUMN } from "@/lib/reports/columns";
import { NET_NOTE, PAYABLE_COLUMNS, payableRow } from "@/lib/reports/statement-tables";
import { totalPayable } from "@/lib/settlement/difference-payments";
import { TradesDialog } from "./trades-dialog";

function reviewTable({ drafts, supplierNames, issued }: DeliveryMonthView): Table {
  const rows = drafts.map(({ supplierId, figures }) => ({
    supplier: supplierNames[supplierId] ?? supplierId,
    trades: String(figures.trades.length),
    ...payableRow(figures),
    netBefore: figures.revision?.netBefore ?? null,
    difference: figures.revision?.difference ?? figures.net,
  }));
  const changes = [
    numberColumn("netBefore", "Net before (€)", 2),
    numberColumn("difference", "Difference (€)", 2),
  ];
  return {
    title: "Statements to issue",
    note: NET_NOTE,
    columns: [
      SUPPLIER_COLUMN,
      numberColumn("trades", "Trades", 0),
      ...PAYABLE_COLUMNS,
      ...(issued ? changes : []),
    ],
    rows,
    total: {
      supplier: "Total",
      ...payableRow(totalPayable(drafts.map(({ figures }) => figures))),
      difference: fixed(sum(rows.map(({ difference }) => difference)), 2),
    },
  };
}

/** What issuing would issue, and the one button that does. */
export function MonthReview({ view }: { view: DeliveryMonthView }): ReactElement | null {
  const { roundId, month, drafts, fingerprint, obstacles, issued, stale, dueOn, priceCap, supplierNames } =
    view;
  if (obstacles.length > 0) {
    return (
      <Section
        title={issued ? "This month cannot be revised yet" : "This month cannot be settled yet"}
        lead="A missing price is never taken as zero."
        actions={<ButtonLink href={`/desk/pool-prices?month=${month}`}>Pool prices</ButtonLink>}
      >
        <Alert tone="warn">
          <Bullets items={obstacles} />
        </Alert>
      </Section>
    );
  }
  if (issued && !stale && drafts.length === 0) return null;
  const what = formatCount(drafts.length, issued ? "revised statement" : "statement");
  const cap = priceCap ? ` Pool prices count up to the cap of ${formatEur(priceCap)}/MWh.` : "";
  const lead = issued
    ? "A price, a trade or the cap has changed. Only suppliers whose figures change get a revised statement."
    : `Due by ${formatDay(dueOn)}. Each supplier gets a notice, a PDF and a workbook. An issued statement never changes.`;
  return (
    <Section title={issued ? "Review the revision" : "Review the month"} lead={lead + cap}>
      <DataTable
        table={reviewTable(view)}
        filterIn="memory"
        empty={issued ? "No statement changes." : "No supplier has a trade in this month."}
        cells={drafts.map(({ supplierId, figures }) => ({
          trades: <TradesDialog title={supplierNames[supplierId] ?? supplierId} figures={figures} />,
        }))}
      />
      <CommandForm
        command="issueStatements"
        input={{ roundId, month, reviewed: fingerprint }}
        values={{ reason: "" }}
        submitLabel={drafts.length > 0 ? `Issue ${what}` : "Mark the month as checked"}
      >
        {issued && (
          <TextArea name="reason" label="Reason" rows={2} hint="It appears on each revised statement." />
        )}
      </CommandForm>
    </Section>
  );
}
