import Link from "next/link";
import type { ReactElement } from "react";
import { CommandButton, CommandDialog } from "@/components/form/command-form";
import { TextField } from "@/components/form/fields";
import { ButtonLink } from "@/components/ui/button";
import { Actions, Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { formatDay } from "@/lib/exact/format";
import { listWaitingAmendments } from "@/lib/operations/amendments/read-amendments";
import { listProposals } from "@/lib/operations/corrections/read-corrections";
import { query } from "@/lib/web/page";

/** The corrections that wait for a second person on the desk. */
export async function Proposals({ roundId }: { roundId: string }): Promise<ReactElement | null> {
  const proposals = await query(listProposals, { roundId });
  if (proposals.length === 0) return null;
  return (
    <Section title="Waiting for a second person" lead="Nothing changes until a colleague approves.">
      {proposals.map(({ id, summary, reason, proposedBy, reference, isOwn }) => (
        <div key={id} className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
          <div className="min-w-0 flex-1 basis-64">
            <p className="font-medium">{summary}</p>
            <p className="text-muted">
              Proposed by {proposedBy}. Reason: {reason}
            </p>
          </div>
          <Actions>
            {reference && <ButtonLink href={`/elections/${reference}`}>Open the form</ButtonLink>}
            {!isOwn && (
              <CommandDialog
                review
                command="approveProposal"
                input={{ proposalId: id }}
                label="Review and approve"
                title="Approve a correction"
                opener={{ variant: "primary" }}
                submitLabel="Approve it"
              >
                <p>{summary}</p>
                <p className="text-muted">
                  Proposed by {proposedBy}. Reason: {reason}
                </p>
              </CommandDialog>
            )}
            {isOwn ? (
              <CommandButton
                command="dropProposal"
                input={{ roundId, proposalId: id }}
                label="Take it back"
              />
            ) : (
              <CommandDialog
                command="dropProposal"
                input={{ roundId, proposalId: id }}
                values={{ reason: "" }}
                label="Reject"
                title="Reject a correction"
                variant="danger"
                submitLabel="Reject it"
              >
                <p>{summary}</p>
                <TextField
                  name="reason"
                  label="Reason"
                  hint={`${proposedBy} is told, and it goes in the audit log.`}
                />
              </CommandDialog>
            )}
          </Actions>
        </div>
      ))}
    </Section>
  );
}

/** Of one round, or else of all. */
export async function ProposedAmendments({ roundId }: { roundId?: string }): Promise<ReactElement[]> {
  const amendments = await query(listWaitingAmendments, { roundId });
  return amendments.map(({ id, date, eligibility, supplierName, roundName }) => (
    <Alert key={id} tone="warn">
      <Link href={`/amendments/${id}`} prefetch={false} className="link">
        Amendment {id}
      </Link>{" "}
      of {eligibility.length > 0 ? "an eligibility" : `the trades of ${formatDay(date)}`} in {roundName} waits
      for {supplierName} to agree or decline.
    </Alert>
  ));
}
