import type { ReactElement } from "react";
import { AddParticipantsButton } from "@/components/setup/suppliers/add-participants-button";
import { CoverTable, EligibilityTable } from "@/components/setup/suppliers/standings-tables";
import { ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { EligibilityUpload } from "@/components/uploads/eligibility-upload";
import { UploadHistory } from "@/components/uploads/upload-history";
import { listParticipants } from "@/lib/operations/suppliers/list-participants";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Suppliers in the round" };

export default async function RoundSuppliersPage({
  params,
}: PageProps<{ roundId: string }>): Promise<ReactElement> {
  const { round, standings, others } = await query(listParticipants, await params);
  return (
    <>
      <Section
        title="Papers and cover"
        lead={
          <>
            Open a supplier to record its papers, <Term name="Eligibility">eligibility</Term> and{" "}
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
