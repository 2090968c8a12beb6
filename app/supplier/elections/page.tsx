import type { Metadata } from "next";
import type { ReactElement } from "react";
import { ElectionTable } from "@/components/elections/election-table";
import { RoundPicker } from "@/components/shell/round-picker";
import { NoRound } from "@/components/supplier/no-round";
import { Page, Section } from "@/components/ui/page";
import { listOwnElections } from "@/lib/operations/elections/read-elections";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Elections" };

export default async function ElectionsPage({ searchParams }: PageProps): Promise<ReactElement> {
  await pageContext(listOwnElections.roles);
  const selection = await currentRound(searchParams);
  if (!selection.round) return <NoRound title="Elections" />;
  return (
    <Page title="Elections" lead={selection.round.name} actions={<RoundPicker {...selection} />}>
      <Section
        title="Everything received from you"
        lead="Refused elections are kept too. Open a reference for its receipt."
      >
        <ElectionTable receipts={await query(listOwnElections, { roundId: selection.round.id })} />
      </Section>
    </Page>
  );
}
