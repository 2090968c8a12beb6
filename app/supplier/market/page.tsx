import type { Metadata } from "next";
import type { ReactElement } from "react";
import { RoundPicker } from "@/components/shell/round-picker";
import { HistorySection, StrikesSection, TotalsSection } from "@/components/supplier/market-sections";
import { NoRound } from "@/components/supplier/no-round";
import { ButtonLink } from "@/components/ui/button";
import { Page } from "@/components/ui/page";
import { getMarket } from "@/lib/operations/days/get-market";
import { getPriceSeries } from "@/lib/operations/days/get-price-series";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Market" };

export default async function MarketPage({ searchParams }: PageProps): Promise<ReactElement> {
  await pageContext(getMarket.roles);
  const selection = await currentRound(searchParams);
  if (!selection.round) return <NoRound title="Market" />;
  const roundId = selection.round.id;
  const market = await query(getMarket, { roundId });
  const days = await query(getPriceSeries, { roundId });
  const actions = (
    <>
      <RoundPicker {...selection} />
      <ButtonLink href={`/terms?round=${roundId}`}>Terms and formulae</ButtonLink>
    </>
  );
  return (
    <Page title="Market" lead={market.round.name} actions={actions}>
      <StrikesSection market={market} days={days} />
      <TotalsSection market={market} days={days} />
      {days.length > 0 && <HistorySection days={days} />}
    </Page>
  );
}
