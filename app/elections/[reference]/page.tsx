import type { Metadata } from "next";
import type { ReactElement } from "react";
import { KeyedFormActions } from "@/components/corrections/keyed-form-actions";
import { formAddress } from "@/components/elections/form-address";
import { ReceiptView } from "@/components/elections/receipt-view";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { Page } from "@/components/ui/page";
import { DESK } from "@/lib/ledger/base/actor";
import { isKeyed } from "@/lib/ledger/decisions/receipt";
import { getKeying } from "@/lib/operations/elections/get-keying";
import { getElection } from "@/lib/operations/elections/read-elections";
import { gridCells } from "@/lib/rules/cells";
import { dayPageFor } from "@/lib/web/day-page";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Receipt" };

export default async function ElectionPage({
  params,
}: PageProps<{ reference: string }>): Promise<ReactElement> {
  const { actor } = await pageContext(getElection.roles);
  const election = await query(getElection, await params);
  const { reference, roundId, date, hasScan, channel, refusal, percent } = election.receipt;
  const isWorthRetrying =
    actor.role === "trader" && refusal && refusal !== "already-elected" && gridCells(percent).length > 0;
  const isCorrectable =
    DESK.includes(actor.role) &&
    isKeyed({ channel }) &&
    refusal !== "withdrawn" &&
    election.dayStatus !== "confirmed";
  const back = actor.supplierId
    ? { href: `/supplier?round=${roundId}`, label: "Home" }
    : election.dayStatus
      ? dayPageFor(actor, roundId, date)
      : undefined;
  return (
    <Page
      title={`Election ${reference}`}
      back={back}
      actions={
        <>
          {isCorrectable && (
            <KeyedFormActions receipt={election.receipt} keying={await query(getKeying, { roundId, date })} />
          )}
          {isWorthRetrying && (
            <ButtonLink href={formAddress(roundId, percent)}>Use these figures again</ButtonLink>
          )}
          {hasScan && (
            <DownloadLink href={`/api/elections/${reference}/scan`}>Download the scan</DownloadLink>
          )}
        </>
      }
    >
      <ReceiptView {...election} />
    </Page>
  );
}
