import type { ReactElement } from "react";
import { Proposals, ProposedAmendments } from "@/components/corrections/pending";
import { RegisterTable } from "@/components/corrections/register-table";
import { RoundPicker } from "@/components/shell/round-picker";
import { Empty, Page } from "@/components/ui/page";
import { DESK, EVERYONE } from "@/lib/ledger/base/actor";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Corrections" };

export default async function CorrectionsPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { actor } = await pageContext(EVERYONE);
  const selection = await currentRound(searchParams);
  const { round } = selection;
  return (
    <Page
      title="Corrections"
      lead={
        round && `${round.name}. A correction is a new fact with a reason, and the mistake stays on record.`
      }
      actions={<RoundPicker {...selection} />}
    >
      {round ? (
        <>
          {DESK.includes(actor.role) && <Proposals roundId={round.id} />}
          <ProposedAmendments roundId={round.id} />
          <RegisterTable roundId={round.id} />
        </>
      ) : (
        <Empty>No round is open yet.</Empty>
      )}
    </Page>
  );
}
