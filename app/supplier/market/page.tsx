import type { Metadata } from "next";
import type { ReactElement } from "react";
import { StrikeGrid } from "@/components/prices/strike-grid";
import { RoundPicker } from "@/components/shell/round-picker";
import { FormulaeSection, TermsSection, TotalsSection } from "@/components/supplier/market-sections";
import { NoRound } from "@/components/supplier/no-round";
import { Page, Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { formatDay } from "@/lib/exact/format";
import { getMarket } from "@/lib/operations/days/get-market";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Market" };

export default async function MarketPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { arrivedAt } = await pageContext(getMarket.roles);
  const selection = await currentRound(searchParams);
  if (!selection.round) return <NoRound title="Market" />;
  const market = await query(getMarket, { roundId: selection.round.id });
  const { round, prices } = market;
  return (
    <Page title="Market" lead={round.name} actions={<RoundPicker {...selection} />}>
      <TotalsSection market={market} />
      {prices && (
        <Section
          title="Latest strike prices"
          lead={
            <>
              The <Term name="ESTSEM" /> prices for {formatDay(prices.date)}. Select one to see its working.
            </>
          }
        >
          <StrikeGrid round={round} strikes={prices.strikes} />
        </Section>
      )}
      <TermsSection market={market} now={arrivedAt} />
      <FormulaeSection market={market} />
    </Page>
  );
}
