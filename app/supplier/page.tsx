import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { ledgerTable } from "@/components/setup/suppliers/ledger-table";
import { RoundPicker } from "@/components/shell/round-picker";
import { CoverFigures } from "@/components/supplier/cover-figures";
import { NoRound } from "@/components/supplier/no-round";
import { EligibilitySection, PapersSection, PoolSection } from "@/components/supplier/standing-sections";
import { TodayCard } from "@/components/supplier/today-card";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Stats } from "@/components/ui/facts";
import { Page, Section } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { formatCount } from "@/lib/exact/format";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { getSupplierHome } from "@/lib/operations/elections/get-supplier-home";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Home" };

export default async function SupplierHomePage({ searchParams }: PageProps): Promise<ReactElement> {
  await pageContext(SUPPLIERS);
  const selection = await currentRound(searchParams);
  if (!selection.round) return <NoRound title="Home" />;
  const roundId = selection.round.id;
  const home = await query(getSupplierHome, { roundId });
  const { standing, lettersToAccept } = home;
  const actions = (
    <>
      <RoundPicker {...selection} />
      <ButtonLink href={`/tools/planner?round=${roundId}`}>Plan the round</ButtonLink>
      <DownloadLink href={`/api/forms/${roundId}`}>Paper form (PDF)</DownloadLink>
    </>
  );
  return (
    <Page title={standing.name} lead={home.round.name} actions={actions}>
      <AutoRefresh seconds={30} />
      <TodayCard home={home} />
      {standing.holdUps.length > 0 && (
        <Alert tone="warn" title="What is holding up your trading">
          <Bullets items={standing.holdUps} />
        </Alert>
      )}
      {lettersToAccept > 0 && (
        <Alert>
          <Link className="link" href={`/supplier/trades?round=${roundId}`}>
            {formatCount(lettersToAccept, "confirmation letter")} to check and accept
          </Link>
        </Alert>
      )}
      <Stats>
        <CoverFigures round={home.round} standing={standing} />
      </Stats>
      <PoolSection home={home} />
      <EligibilitySection home={home} />
      <Section title="Your cover ledger">
        <DataTable table={ledgerTable(standing.name, home.ledger)} empty="No cover is lodged." />
      </Section>
      <PapersSection standing={standing} />
    </Page>
  );
}
