import { parseInput } from "@/lib/exact/schemas";
import { Difference } from "./difference";
import { entryStamp } from "./entry-schemas";
import type { LogEntry } from "./round-file";
import { RoundState } from "./round-state";

/** Earlier releases let one person do more, so their entries are not held to this. */
export function requireSecondPerson(state: RoundState, logged: unknown, entry: LogEntry): void {
  const { requiresPriceApproval, opened } = state.details;
  if (!requiresPriceApproval || !opened || state.logFormat < 3) return;
  const { proposalId = "" } = parseInput(entryStamp, logged);
  if (state.approvedProposals.get(proposalId) !== entry.actorId)
    throw new Difference(`This round needs two people, and ${entry.actorName} did this alone.`);
}
