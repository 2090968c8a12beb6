import type { Election as ElectionRow } from "@/lib/platform/generated/client";
import type { Bar, Election } from "@/lib/rules/election";
import { matrixFor } from "@/lib/rules/eligibility";
import { fromJson } from "../json/from-json";
import type { LoadedParticipant } from "../suppliers/load-participants";

/** A stored election as the rules take it, with the matrix that was in force when it was recorded. */
export function toElection(row: ElectionRow, participant: LoadedParticipant | undefined): Election {
  return {
    id: row.reference,
    supplier: row.supplierId,
    receivedAt: row.receivedAt.toISOString(),
    percent: fromJson.grid(row.percent),
    bar: row.bar as Bar | null,
    eligibilityMw: matrixFor(participant?.matrices ?? [], row.eligibilityVersion, row.date),
    follows: row.follows,
    withdrawn: row.withdrawn,
  };
}
