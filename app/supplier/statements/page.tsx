import type { Metadata } from "next";
import type { ReactElement } from "react";
import { NetStat } from "@/components/delivery/net-stat";
import { StatementTable } from "@/components/delivery/statement-table";
import { DataTable } from "@/components/ui/data-table";
import { Stat, Stats } from "@/components/ui/facts";
import { Page, Section } from "@/components/ui/page";
import { groupBy } from "@/lib/exact/collections";
import { formatEur } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { statementTotals, type StatementSummary } from "@/lib/ledger/delivery/statements";
import { listStatements } from "@/lib/operations/statements/list-statements";
import { numberColumn } from "@/lib/reports/columns";
import { PAYABLE_COLUMNS, payableRow } from "@/lib/reports/statement-tables";
import { OUR_READING } from "@/lib/rules/delivery-terms";
import { totalPayable } from "@/lib/settlement/difference-payments";
import { monthName } from "@/lib/settlement/months";
import { pageContext, query } from "@/lib/web/page";

export const metadata: Metadata = { title: "Statements" };

function monthsTable(statements: StatementSummary[]): Table {
  return {
    title: "Months across rounds",
    columns: [{ key: "month", label: "Month" }, numberColumn("rounds", "Rounds", 0), ...PAYABLE_COLUMNS],
    rows: [...groupBy(statements, ({ month }) => month)].map(([month, own]) => ({
      month: monthName(month),
      rounds: String(own.length),
      ...payableRow(totalPayable(own)),
    })),
    total: { month: "Total", ...payableRow(totalPayable(statements)) },
  };
}

export default async function StatementsPage(): Promise<ReactElement> {
  await pageContext(SUPPLIERS);
  const statements = await query(listStatements, {});
  const { net, buyersToPay, sellerToPay, overdue } = statementTotals(statements);
  return (
    <Page title="Statements" lead="What your contracts pay each month, in every round.">
      {statements.length > 0 && (
        <Stats>
          <Stat
            label="You have yet to pay"
            note={overdue > 0 && <span className="text-bad">A payment is overdue</span>}
          >
            {formatEur(buyersToPay)}
          </Stat>
          <Stat label="The seller has yet to pay">{formatEur(sellerToPay)}</Stat>
          <NetStat label="Net so far" net={net} buyer="you" />
        </Stats>
      )}
      <Section title="Your statements">
        <StatementTable
          title="Statements"
          statements={statements}
          by={["month", "round"]}
          filterIn="main"
          empty="The desk issues a statement after each month in which you have a trade."
        />
      </Section>
      {statements.length > 0 && (
        <Section title="Each month’s total across rounds">
          <DataTable
            table={monthsTable(statements)}
            pageSize={12}
            minor={["rounds", "toBuyer", "toSeller"]}
          />
        </Section>
      )}
      <p className="text-muted text-xs">{OUR_READING}</p>
    </Page>
  );
}
