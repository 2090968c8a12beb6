import type { ReactElement } from "react";
import { RoundsTable } from "@/components/setup/rounds-table";
import { ButtonLink } from "@/components/ui/button";
import { Page, Section } from "@/components/ui/page";
import { listRoundSummaries } from "@/lib/operations/rounds/list-round-summaries";
import { query } from "@/lib/web/page";

export const metadata = { title: "Rounds" };

export default async function RoundsPage(): Promise<ReactElement> {
  const { rounds } = await query(listRoundSummaries, {});
  return (
    <Page
      title="Rounds"
      lead="Each round has its own terms, eligibility, cover and formulae. Several can run at once."
      actions={
        <ButtonLink href="/desk/rounds/new" variant="primary">
          New round
        </ButtonLink>
      }
    >
      <Section title="All rounds">
        <RoundsTable rounds={rounds} />
      </Section>
    </Page>
  );
}
