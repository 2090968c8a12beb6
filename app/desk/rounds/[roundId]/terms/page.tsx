import type { ReactElement } from "react";
import { DatedChanges } from "@/components/setup/terms/dated-changes";
import { EditDraftForm } from "@/components/setup/terms/draft-form";
import { LockedTerms } from "@/components/setup/terms/locked-terms";
import { getTerms } from "@/lib/operations/rounds/get-terms";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Terms" };

export default async function TermsPage({ params }: PageProps<{ roundId: string }>): Promise<ReactElement> {
  const view = await query(getTerms, await params);
  if (view.round.status === "draft") return <EditDraftForm round={view.round} today={view.today} />;
  return (
    <>
      <DatedChanges view={view} />
      <LockedTerms round={view.round} />
    </>
  );
}
