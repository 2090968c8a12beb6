import { selectRows, sql } from "@/lib/platform/bulk";
import type { Db } from "@/lib/platform/db";
import type { Grid } from "@/lib/rules/cells";
import type { Papers } from "@/lib/rules/papers";
import type { Supplier } from "@/lib/rules/supplier";
import { found } from "../base/errors";
import { recordId } from "../base/inputs";
import { roundInput } from "../rounds/load-round";

export const participantInput = roundInput.extend({ supplierId: recordId });

/** A supplier in a round, as the rules take it. */
export interface LoadedParticipant extends Supplier, Papers {
  name: string;
  /** Every version of its matrix, oldest first: version n is at index n - 1. */
  eligibilityVersions: Grid[];
}

/** In order of name. Without `supplierIds`, everyone in the round. */
export async function loadParticipants(
  tx: Db,
  roundId: string,
  supplierIds?: string[],
): Promise<LoadedParticipant[]> {
  const rows = await selectRows<{ participant: Omit<LoadedParticipant, "eligibilityMw"> }>(
    tx,
    sql`
    SELECT to_jsonb(p) - 'roundId' - 'supplierId' || jsonb_build_object(
      'id', s."id",
      'name', s."name",
      'eligibilityVersions', (
        SELECT coalesce(jsonb_agg(e."mw" ORDER BY e."version"), '[]') FROM "Eligibility" e
        WHERE e."roundId" = p."roundId" AND e."supplierId" = p."supplierId"),
      'cover', (
        SELECT coalesce(jsonb_agg(jsonb_build_object('at', c."countsFrom", 'amount', c."amountEur"::text)), '[]') FROM "CoverEntry" c
        WHERE c."roundId" = p."roundId" AND c."supplierId" = p."supplierId")
    ) AS "participant"
    FROM "Participant" p JOIN "Supplier" s ON s."id" = p."supplierId"
    WHERE p."roundId" = ${roundId} AND (${supplierIds === undefined} OR p."supplierId" = ANY(${supplierIds ?? []}))
    ORDER BY s."name"`,
  );
  return rows.map(({ participant }) => ({
    eligibilityMw: participant.eligibilityVersions.at(-1) ?? {},
    ...participant,
  }));
}

export async function loadParticipant(
  tx: Db,
  roundId: string,
  supplierId: string,
): Promise<LoadedParticipant> {
  return found((await loadParticipants(tx, roundId, [supplierId]))[0], "supplier in this round");
}
