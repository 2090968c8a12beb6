import { fromJson } from "@/lib/platform/db";
import type { Election as ElectionRow } from "@/lib/platform/generated/client";
import type { Grid } from "@/lib/rules/cells";
import type { Bar, Election } from "@/lib/rules/election";
import type { LoadedParticipant } from "../suppliers/load-participants";

/** A stored election as the rules take it, with the matrix that was in force when it was recorded. */
export function toElection(row: ElectionRow, participant: LoadedParticipant | undefined): Election {
  return {
    id: row.reference,
    supplier: row.supplierId,
    receivedAt: row.receivedAt.toISOString(),
    percent: fromJson<Grid>(row.percent),
    bar: row.bar as Bar | null,
    eligibilityMw: participant?.eligibilityVersions[row.eligibilityVersion - 1] ?? {},
    follows: row.follows,
    withdrawn: row.withdrawn,
  };
}
