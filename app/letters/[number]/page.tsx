import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { DocumentView } from "@/components/confirmations/document-view";
import { CorrectionThread, SupplierReplies } from "@/components/confirmations/letter-replies";
import { LetterBadge } from "@/components/confirmations/trade-table";
import { StrikeWorking } from "@/components/prices/strike-working";
import { ButtonLink, DownloadLink } from "@/components/ui/button";
import { Page } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { Working } from "@/components/ui/working";
import { formatInstant } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { getLetter } from "@/lib/operations/confirmations/read-letters";
import { dayPageFor } from "@/lib/web/day-page";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Confirmation letter" };

export default async function LetterPage({ params }: PageProps<{ number: string }>): Promise<ReactElement> {
  const { actor } = await pageContext(getLetter.roles);
  const letter = await query(getLetter, await params);
  const { number, roundId, supplierId, status, accepted, versions } = letter;
  const [current] = versions;
  const request = letter.requests.find(({ reply }) => !reply);
  return (
    <Page
      narrow
      title={`Letter ${number}`}
      back={
        actor.supplierId
          ? { href: `/supplier/trades?round=${roundId}`, label: "Trades" }
          : dayPageFor(actor, roundId, letter.date)
      }
      lead={
        <>
          <LetterBadge status={status} />{" "}
          {accepted && `Accepted by ${accepted.by} on ${formatInstant(accepted.at)}.`}
        </>
      }
      actions={
        <>
          {actor.role === "trader" && <SupplierReplies letter={letter} />}
          {DESK.includes(actor.role) && status !== "superseded" && (
            <ButtonLink
              href={`/desk/rounds/${roundId}/days/${letter.date}/amend?${new URLSearchParams({ supplierId, ...(request && { requestId: request.id }) })}`}
            >
              Amend or cancel
            </ButtonLink>
          )}
          <DownloadLink href={`/api/letters/${number}`}>Download PDF</DownloadLink>
        </>
      }
    >
      {status === "superseded" && (
        <Alert tone="warn">
          This letter is kept as it was issued. The trade’s current letter is{" "}
          <Link className="link" href={`/letters/${current}`}>
            {current}
          </Link>
          .
        </Alert>
      )}
      <CorrectionThread letter={letter} canAnswer={DESK.includes(actor.role)} />
      <DocumentView document={letter.document} />
      <p className="flex flex-wrap gap-x-6 gap-y-2 print:hidden">
        <Working figure="The strike price, from the quotes" title="Working for the strike price">
          <StrikeWorking strike={letter.strike} />
        </Working>
        {letter.electionReference && (
          <Link className="link" href={`/elections/${letter.electionReference}`}>
            The quantity, from the election
          </Link>
        )}
        {versions.slice(versions.indexOf(number) + 1).map((earlier) => (
          <Link key={earlier} className="link" href={`/letters/${earlier}`}>
            Earlier letter {earlier}
          </Link>
        ))}
      </p>
    </Page>
  );
}
