import type { ReactElement } from "react";
import { ParticipantActions } from "@/components/corrections/participant-actions";
import { Proposals } from "@/components/corrections/pending";
import { CoverSection } from "@/components/setup/suppliers/cover-section";
import { EligibilitySection } from "@/components/setup/suppliers/eligibility-section";
import { PapersSection } from "@/components/setup/suppliers/papers-section";
import { ParticipantHeading } from "@/components/setup/suppliers/participant-heading";
import { getParticipant } from "@/lib/operations/suppliers/get-participant";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Supplier in the round" };

export default async function ParticipantPage({
  params,
}: PageProps<{ roundId: string; supplierId: string }>): Promise<ReactElement> {
  const view = await query(getParticipant, await params);
  return (
    <>
      <ParticipantHeading view={view} />
      <Proposals roundId={view.round.id} />
      <PapersSection view={view} />
      <EligibilitySection view={view} />
      <CoverSection view={view} />
      {view.round.status !== "draft" && <ParticipantActions view={view} />}
    </>
  );
}
