import type { ReactElement } from "react";
import { AttachAgreement } from "@/components/corrections/attach-agreement";
import { CommandDialog } from "@/components/form/command-form";
import { TextField } from "@/components/form/fields";
import { DownloadLink } from "@/components/ui/button";
import { Facts } from "@/components/ui/facts";
import { Page, Section } from "@/components/ui/page";
import { PlainTable } from "@/components/ui/plain-table";
import { Alert } from "@/components/ui/status";
import { formatDay, formatInstant } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import { DESK } from "@/lib/ledger/base/actor";
import { getAmendment, type AmendmentView } from "@/lib/operations/amendments/read-amendments";
import { numberColumn } from "@/lib/reports/columns";
import { cellName } from "@/lib/rules/cells";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Amendment" };

function Standing({
  status,
  settledBy,
  settledAt,
  note,
  supplierName,
  hasAgreement,
}: AmendmentView): ReactElement {
  if (!settledAt)
    return (
      <Alert tone="warn" title="Proposed">
        The trades stay as they are unless an authorised trader of {supplierName} agrees.
      </Alert>
    );
  const by = `${hasAgreement ? "In writing, and attached by" : "By"} ${settledBy} on ${formatInstant(settledAt)}.`;
  return status === "agreed" ? (
    <Alert tone="good" title="Agreed">
      {by} Each trade that changed has a new letter.
    </Alert>
  ) : (
    <Alert tone="neutral" title={status === "declined" ? "Declined" : "Withdrawn"}>
      {by} Reason: {note}
    </Alert>
  );
}

function Ending({
  command,
  label,
  amendmentId,
}: {
  command: "declineAmendment" | "withdrawAmendment";
  label: string;
  amendmentId: string;
}): ReactElement {
  return (
    <CommandDialog
      command={command}
      input={{ amendmentId }}
      values={{ reason: "" }}
      label={label}
      title={`${label} ${amendmentId}`}
      submitLabel={`${label} it`}
    >
      <TextField name="reason" label="Reason" />
    </CommandDialog>
  );
}

function restatedTable({ cells, eligibility }: AmendmentView): Table {
  const cellColumn = { key: "cell", label: "Product and quarter" };
  const rows = [...cells, ...eligibility].map((cell) => ({ ...cell, cell: cellName(cell) }));
  return eligibility.length > 0
    ? {
        title: "Eligibility",
        columns: [
          cellColumn,
          numberColumn("beforeMw", "Mistyped (MW)", 3),
          numberColumn("afterMw", "Corrected (MW)", 3),
        ],
        rows,
      }
    : {
        title: "Percentages",
        columns: [
          cellColumn,
          numberColumn("beforePercent", "Before (%)", 2),
          numberColumn("percent", "Restated (%)", 2),
        ],
        rows,
      };
}

export default async function AmendmentPage({
  params,
}: PageProps<{ amendmentId: string }>): Promise<ReactElement> {
  const { actor } = await pageContext(getAmendment.roles);
  const amendment = await query(getAmendment, await params);
  const { id, roundId, date, supplierName, reason, eligibility, status, proposedBy, proposedAt } = amendment;
  const isOfEligibility = eligibility.length > 0;
  const deskMayAct = status === "proposed" && DESK.includes(actor.role);
  return (
    <Page
      narrow
      title={`Amendment ${id}`}
      back={{ href: `/corrections?round=${roundId}`, label: "Corrections" }}
      actions={
        <>
          {status === "proposed" && actor.role === "trader" && (
            <>
              <CommandDialog
                review
                command="agreeAmendment"
                input={{ amendmentId: id }}
                label="Review and agree"
                title={`Agree ${id}`}
                opener={{ variant: "primary" }}
                submitLabel="Agree, and amend the trades"
              />
              <Ending command="declineAmendment" label="Decline" amendmentId={id} />
            </>
          )}
          {deskMayAct && <Ending command="withdrawAmendment" label="Withdraw" amendmentId={id} />}
          {amendment.hasAgreement && (
            <DownloadLink href={`/api/amendments/${id}/agreement`}>The written agreement</DownloadLink>
          )}
        </>
      }
    >
      <Standing {...amendment} />
      <Section
        title="What it restates"
        lead={
          isOfEligibility
            ? "Each confirmed trade in these cells keeps its percentage and its strike, so its MW change. Days that are not confirmed are decided again."
            : "At that day’s strike prices. 0% cancels a trade."
        }
      >
        <Facts
          facts={[
            ["Round", amendment.roundName],
            ["Supplier", supplierName],
            [isOfEligibility ? "From" : "Trading day", formatDay(date)],
            ["Proposed", `By ${proposedBy} on ${formatInstant(proposedAt)}`],
            ["Reason", reason],
          ]}
        />
        <PlainTable table={restatedTable(amendment)} />
      </Section>
      {deskMayAct && (
        <Section title="If the supplier agrees in writing">
          <AttachAgreement amendmentId={id} />
        </Section>
      )}
    </Page>
  );
}
