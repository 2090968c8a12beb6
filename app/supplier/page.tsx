import type { Metadata } from "next";
import type { ReactElement } from "react";
import { ProposedAmendments } from "@/components/corrections/pending";
import { RegisterTable } from "@/components/corrections/register-table";
import { DeliveryDues } from "@/components/delivery/delivery-dues";
import { StatementLink } from "@/components/holdings/own-downloads";
import { RoundPicker } from "@/components/shell/round-picker";
import { Attention } from "@/components/supplier/attention";
import { CoverAlerts } from "@/components/supplier/cover-alerts";
import { CoverFigures } from "@/components/supplier/cover-figures";
import { HomeHoldings } from "@/components/supplier/home-holdings";
import { NoRound } from "@/components/supplier/no-round";
import { phaseOf } from "@/components/supplier/phase";
import { EligibilitySection, PapersSection, PoolSection } from "@/components/supplier/standing-sections";
import { TodayCard } from "@/components/supplier/today-card";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Stats } from "@/components/ui/facts";
import { Fold, Page } from "@/components/ui/page";
import { irishDate } from "@/lib/exact/irish-time";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { getDraft } from "@/lib/operations/elections/drafts";
import { getSupplierHome } from "@/lib/operations/elections/get-supplier-home";
import { ledgerTable } from "@/lib/reports/cover-tables";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Home" };

/** What can be done now comes first, then what has been bought, and what is finished is folded away. */
export default async function SupplierHomePage({ searchParams }: PageProps): Promise<ReactElement> {
  const { arrivedAt } = await pageContext(SUPPLIERS);
  const selection = await currentRound(searchParams);
  if (!selection.round) return <NoRound title="Home" />;
  const roundId = selection.round.id;
  const home = await query(getSupplierHome, { roundId });
  const { round, standing } = home;
  const phase = phaseOf(home);
  const ended = phase === "after";
  const inInitial = phase === "before" || phase === "initial";
  const actions = (
    <>
      <RoundPicker {...selection} />
      {inInitial && !standing.papers.newEntrant && (
        <ButtonLink href={`/tools/planner?round=${roundId}`}>Plan the round</ButtonLink>
      )}
      {ended ? (
        <StatementLink variant="primary" roundId={roundId} />
      ) : (
        <DownloadLink href={`/api/forms/${roundId}`}>Paper form (PDF)</DownloadLink>
      )}
    </>
  );
  const cover = (
    <Stats>
      <CoverFigures round={round} standing={standing} />
    </Stats>
  );
  return (
    <Page title={standing.name} lead={ended ? `${round.name} has ended.` : round.name} actions={actions}>
      <AutoRefresh seconds={30} />
      {(!ended || home.today) && <TodayCard home={home} {...await query(getDraft, { roundId })} />}
      <Attention home={home} />
      <ProposedAmendments />
      <CoverAlerts standing={standing} ledger={home.ledger} today={irishDate(arrivedAt)} />
      <DeliveryDues />
      {!ended && cover}
      {!ended && !inInitial && <PoolSection home={home} />}
      {inInitial && <EligibilitySection home={home} />}
      <HomeHoldings roundId={ended || phase === "before" ? undefined : roundId} />
      {!inInitial && <EligibilitySection home={home} finished />}
      <RegisterTable roundId={roundId} latest={3} />
      <Fold title="Your cover ledger">
        {ended && cover}
        <DataTable table={ledgerTable(standing.name, home.ledger)} empty="No cover is lodged." />
      </Fold>
      <PapersSection standing={standing} />
    </Page>
  );
}
