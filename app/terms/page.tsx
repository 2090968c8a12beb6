import type { Metadata } from "next";
import type { ReactElement } from "react";
import { VersionList } from "@/components/setup/formulae/version-list";
import { LockedTerms } from "@/components/setup/terms/locked-terms";
import { RoundPicker } from "@/components/shell/round-picker";
import { Empty, Page, Section } from "@/components/ui/page";
import { listPublishedFormulae } from "@/lib/operations/rounds/list-formulae";
import { currentRound } from "@/lib/web/current-round";
import { query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Terms and formulae" };

/** The same page for suppliers and regulators. */
export default async function TermsPage({ searchParams }: PageProps): Promise<ReactElement> {
  const selection = await currentRound(searchParams);
  if (!selection.round) {
    return (
      <Page title="Terms and formulae">
        <Empty>A round’s terms appear here once the desk opens it.</Empty>
      </Page>
    );
  }
  const { round, versions, today, invented } = await query(listPublishedFormulae, {
    roundId: selection.round.id,
  });
  return (
    <Page title="Terms and formulae" lead={round.name} actions={<RoundPicker {...selection} />}>
      <LockedTerms round={round} />
      <Section
        id="formulae"
        title="Pricing formulae"
        lead={`Gas is in €/therm; coal and carbon are in €/t.${invented ? " The sample’s coefficients are invented." : ""}`}
      >
        <VersionList versions={versions} today={today} invented={invented} />
      </Section>
    </Page>
  );
}
