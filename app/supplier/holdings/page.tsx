import type { Metadata } from "next";
import type { ReactElement } from "react";
import { TradeTable } from "@/components/confirmations/trade-table";
import { HoldingsDelivery } from "@/components/delivery/holdings-delivery";
import { ByRound } from "@/components/holdings/by-round";
import { HoldingsFigures, HoldingsSection } from "@/components/holdings/holdings-summary";
import { TradeExportLinks } from "@/components/holdings/own-downloads";
import { ButtonLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Empty, Page, Section } from "@/components/ui/page";
import { getHoldings } from "@/lib/operations/holdings/get-holdings";
import { listRounds } from "@/lib/operations/rounds/list-rounds";
import { holdingsTable } from "@/lib/reports/holdings";
import { query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Holdings" };

/** Across rounds, unless ?round= names one. */
export default async function HoldingsPage({ searchParams }: PageProps): Promise<ReactElement> {
  const roundId = (await searchParams).round || undefined;
  const { trades, ...holdings } = await query(getHoldings, { roundId });
  const rounds = await query(listRounds, {});
  const lead = rounds.find(({ id }) => id === roundId)?.name ?? "What you have bought, in every round.";
  const everyRound = roundId && rounds.length > 1 && (
    <ButtonLink href="/supplier/holdings">Every round</ButtonLink>
  );
  if (trades.length === 0) {
    return (
      <Page title="Holdings" lead={lead} actions={everyRound}>
        <Empty>You hold nothing yet. An election counts here once its day is final.</Empty>
      </Page>
    );
  }
  return (
    <Page
      title="Holdings"
      lead={lead}
      actions={
        <>
          {everyRound}
          <TradeExportLinks roundId={roundId} />
        </>
      }
    >
      <HoldingsFigures total={holdings.total} />
      <HoldingsSection title="What you hold" holdings={holdings} roundId={roundId} />
      <HoldingsDelivery roundId={roundId} />
      <Section title="By product and quarter">
        <DataTable table={{ ...holdingsTable(holdings), note: undefined }} />
      </Section>
      <ByRound rounds={rounds} trades={trades} />
      <Section id="trades" title="The trades">
        <TradeTable
          title="Trades"
          trades={trades.toReversed()}
          filterIn="main"
          without={["supplier", "was"]}
          empty="There are no trades."
        />
      </Section>
    </Page>
  );
}
