import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { NetStat } from "@/components/delivery/net-stat";
import { Payments } from "@/components/delivery/payments";
import { QueryButton, QueryThread } from "@/components/delivery/statement-queries";
import { StatementBadges, StatementTable } from "@/components/delivery/statement-table";
import { TradeWorking, workingAddress } from "@/components/delivery/trade-working";
import { DownloadLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Stat, Stats } from "@/components/ui/facts";
import { Page, Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { formatDay, formatEur, formatInstant, formatNumber } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { DESK, type Actor } from "@/lib/ledger/base/actor";
import { getStatement, getTradeWorking, type StatementView } from "@/lib/operations/statements/get-statement";
import { revisionTable, tradesTable } from "@/lib/reports/statement-tables";
import { OUR_READING } from "@/lib/rules/delivery-terms";
import { monthName } from "@/lib/settlement/months";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Statement" };

function backFor(actor: Actor, { roundId, month }: StatementView): { href: string; label: string } {
  if (actor.supplierId) return { href: "/supplier/statements", label: "Statements" };
  return DESK.includes(actor.role)
    ? { href: `/desk/rounds/${roundId}/delivery/${month}`, label: monthName(month) }
    : { href: `/reports/delivery?round=${roundId}&month=${month}`, label: "Delivery" };
}

function statementLink(number: string | undefined): ReactElement {
  return (
    <Link className="link" href={`/statements/${number}`}>
      {number}
    </Link>
  );
}

export default async function StatementPage({
  params,
  searchParams,
}: PageProps<{ number: string }>): Promise<ReactElement> {
  const { actor, arrivedAt } = await pageContext(getStatement.roles);
  const statement = await query(getStatement, await params);
  const { number, month, figures, heading, status, acrossRounds } = statement;
  const { revision, priceCap } = figures;
  const { trade: tradeId, day: date } = await searchParams;
  const working = tradeId ? await query(getTradeWorking, { number, tradeId, date }) : null;
  const trades = tradesTable(figures);
  const isDesk = DESK.includes(actor.role);
  const buyer = actor.supplierId ? "you" : "the buyer";
  return (
    <Page
      title={`${revision ? "Revised statement" : "Statement"} for ${monthName(month)}`}
      back={backFor(actor, statement)}
      lead={
        <>
          <StatementBadges {...statement} /> {heading.buyer}, {heading.roundName}. {number}, issued on{" "}
          {formatInstant(statement.issuedAt)}.
        </>
      }
      actions={
        <>
          {actor.role === "trader" && <QueryButton statement={statement} />}
          <DownloadLink href={`/api/statements/${number}`}>PDF</DownloadLink>
          <DownloadLink href={`/api/statements/${number}?format=xlsx`}>Workbook</DownloadLink>
          <DownloadLink href={`/api/statements/${number}?format=csv`}>Every period (CSV)</DownloadLink>
        </>
      }
    >
      {status === "superseded" && (
        <Alert tone="warn">
          This statement is kept as it was issued. The current one is {statementLink(statement.versions[0])}.
        </Alert>
      )}
      <Stats>
        <NetStat label="Net for the month" net={figures.net} buyer={buyer} />
        {revision && (
          <NetStat label="Difference from the one before" net={revision.difference} buyer={buyer} />
        )}
        {status !== "superseded" && <NetStat label="Left to pay" net={statement.outstanding} buyer={buyer} />}
        <Stat label="Payment due">{formatDay(statement.dueOn)}</Stat>
        <Stat label="Energy" note={priceCap && `Prices count up to ${formatEur(priceCap)}/MWh`}>
          {formatNumber(figures.mwh, 3)} MWh
        </Stat>
      </Stats>
      <QueryThread statement={statement} canAnswer={isDesk} />
      {revision && (
        <Section
          title="What changed"
          lead={
            <>
              It supersedes {statementLink(revision.supersedes)}. Reason: {statement.reason}
            </>
          }
        >
          <DataTable
            table={{ ...revisionTable(revision), note: undefined }}
            exportable={false}
            pageSize={10}
          />
        </Section>
      )}
      <Section title="Trades" lead="Open a trade to follow its figures down to the day and the period.">
        <DataTable
          table={{
            ...trades,
            rows: trades.rows.map((row) => ({ ...row, href: workingAddress(number, row.id ?? "") })),
          }}
          links={{ id: "href", mwh: "href", toBuyer: "href", toSeller: "href", net: "href" }}
          exportable={false}
          filterIn="memory"
          minor={["mw", "toBuyer", "toSeller"]}
          empty="Every trade of this month has been cancelled."
        />
      </Section>
      {working && <TradeWorking number={number} date={date} working={working} />}
      <Payments statement={statement} deskToday={isDesk ? irishDate(arrivedAt) : undefined} />
      {acrossRounds.length > 1 && (
        <Section title={`${monthName(month)} across rounds`}>
          <StatementTable title="Across rounds" statements={acrossRounds} by={["round"]} exportable={false} />
        </Section>
      )}
      <p className="text-muted text-xs">{OUR_READING} This is not a VAT invoice.</p>
    </Page>
  );
}
