import type { ReactElement } from "react";
import { AddParticipantsButton } from "@/components/setup/suppliers/add-participants-button";
import { PapersCoverGrid } from "@/components/setup/suppliers/papers-cover-grid";
import { CoverTable, EligibilityTable } from "@/components/setup/suppliers/standings-tables";
import { ButtonLink } from "@/components/ui/button";
import { Fold, Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { EligibilityUpload } from "@/components/uploads/eligibility-upload";
import { UploadHistory } from "@/components/uploads/upload-history";
import { isZero } from "@/lib/exact/decimal";
import type { Standing } from "@/lib/ledger/positions/standing";
import { listParticipants } from "@/lib/operations/suppliers/list-participants";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Suppliers in the round" };

/** A round with more suppliers than this has only the next of those still waiting in its grid. */
const GRID_ROWS = 50;

function isWaiting({ firstTradingDay, coverLodgedEur }: Standing): boolean {
  return firstTradingDay === null || isZero(coverLodgedEur);
}

export default async function RoundSuppliersPage({
  params,
}: PageProps<{ roundId: string }>): Promise<ReactElement> {
  const { round, standings, others, elsewhere, now } = await query(listParticipants, await params);
  const inGrid = standings.length > GRID_ROWS ? standings.filter(isWaiting).slice(0, GRID_ROWS) : standings;
  const listed = new Set(inGrid.map(({ supplierId }) => supplierId));
  return (
    <>
      <Section
        title="Papers and cover"
        lead={
          <>
            Open a supplier for its own <Term name="Eligibility">eligibility</Term> and{" "}
            <Term name="Credit cover">credit cover</Term>.
          </>
        }
        actions={
          others.length > 0 ? (
            <AddParticipantsButton roundId={round.id} others={others} />
          ) : (
            <ButtonLink href="/desk/suppliers">Create a supplier</ButtonLink>
          )
        }
      >
        <CoverTable round={round} standings={standings} />
      </Section>
      {inGrid.length > 0 && (
        <Fold title="Record papers and cover" open={round.status === "draft"}>
          <PapersCoverGrid
            roundId={round.id}
            standings={inGrid}
            elsewhere={elsewhere.filter(({ supplierId }) => listed.has(supplierId))}
            now={now}
          />
        </Fold>
      )}
      <Section
        title="Eligibility (MW)"
        lead="What is taken includes elections on a day that is not yet final. “Supp.” is MW from the Supplemental Window."
      >
        <EligibilityTable round={round} standings={standings} />
      </Section>
      <Section title="Upload eligibility">
        <EligibilityUpload roundId={round.id} />
        <UploadHistory kind="eligibility" roundId={round.id} />
      </Section>
    </>
  );
}
