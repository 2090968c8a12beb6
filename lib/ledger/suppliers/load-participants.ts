import { selectRows, sql } from "@/lib/platform/bulk";
import type { Db } from "@/lib/platform/db";
import { eligibilityOf, type MatrixVersion } from "@/lib/rules/eligibility";
import type { Papers } from "@/lib/rules/papers";
import type { Amended, Supplier } from "@/lib/rules/supplier";
import type { RoundTerms } from "@/lib/rules/terms";
import { conflict, found } from "../base/errors";
import { recordId } from "../base/inputs";
import { fromJson } from "../json/from-json";
import { roundInput } from "../rounds/load-round";

export const participantInput = roundInput.extend({ supplierId: recordId });

/** A supplier in a round, as the rules take it. */
export interface LoadedParticipant extends Supplier, Papers {
  name: string;
  /** Every version of its matrix, oldest first: version n is at index n - 1. */
  matrices: MatrixVersion[];
  amendments: Amended[];
  suspensions: RoundTerms["suspensions"];
}

type ParticipantRow = Omit<LoadedParticipant, "eligibilityMw" | "matrices" | "amendments"> & {
  matrices: (Required<Omit<MatrixVersion, "mw">> & { mw: unknown })[];
  amendments: unknown;
};

/** Only a matrix that an amendment made has confirmed days. */
function toMatrixVersion({
  mw,
  isCorrection,
  confirmedDays,
  afterPool,
}: ParticipantRow["matrices"][number]): MatrixVersion {
  return {
    mw: fromJson.grid(mw),
    isCorrection,
    ...(confirmedDays.length > 0 && { confirmedDays, afterPool }),
  };
}

/** In order of name. Without `supplierIds`, everyone in the round. */
export async function loadParticipants(
  tx: Db,
  roundId: string,
  supplierIds?: string[],
): Promise<LoadedParticipant[]> {
  const rows = await selectRows<{ participant: ParticipantRow }>(
    tx,
    sql`
    SELECT to_jsonb(p) - 'roundId' - 'supplierId' || jsonb_build_object(
      'id', s."id",
      'name', s."name",
      'matrices', (
        SELECT coalesce(jsonb_agg(to_jsonb(e) ORDER BY e."version"), '[]') FROM "Eligibility" e
        WHERE e."roundId" = p."roundId" AND e."supplierId" = p."supplierId"),
      'cover', (
        SELECT coalesce(jsonb_agg(jsonb_build_object(
          'id', coalesce(c."reversesId", c."id"), 'isReversal', c."reversesId" IS NOT NULL, 'expiresOn', c."expiresOn",
          'corrects', c."correctsId", 'confirmedDays', c."confirmedDays",
          'at', CASE WHEN b."entryId" IS NULL THEN c."countsFrom" ELSE c."lodgedAt" END, 'amount', c."amountEur"::text)), '[]')
        FROM "CoverEntry" c LEFT JOIN "CoverBackdating" b ON b."entryId" = c."id"
        WHERE c."roundId" = p."roundId" AND c."supplierId" = p."supplierId"),
      'amendments', (
        SELECT coalesce(jsonb_agg(change), '[]') FROM "Amendment" a, jsonb_array_elements(a."changes") AS change
        WHERE a."roundId" = p."roundId" AND a."supplierId" = p."supplierId"),
      'suspensions', (
        SELECT coalesce(jsonb_agg(jsonb_build_object('from', u."from", 'until', u."until")), '[]') FROM "SupplierSuspension" u
        WHERE u."roundId" = p."roundId" AND u."supplierId" = p."supplierId")
    ) AS "participant"
    FROM "Participant" p JOIN "Supplier" s ON s."id" = p."supplierId"
    WHERE p."roundId" = ${roundId} AND (${supplierIds === undefined} OR p."supplierId" = ANY(${supplierIds ?? []}))
    ORDER BY s."name"`,
  );
  return rows.map(({ participant: { matrices: stored, amendments, ...participant } }) => {
    const matrices = stored.map(toMatrixVersion);
    return { matrices, amendments: fromJson.amended(amendments), ...eligibilityOf(matrices), ...participant };
  });
}

export async function loadParticipant(
  tx: Db,
  roundId: string,
  supplierId: string,
): Promise<LoadedParticipant> {
  return found((await loadParticipants(tx, roundId, [supplierId]))[0], "supplier in this round");
}

/** Call before a supplier joins a round. */
export async function requireNotRetired(tx: Db, id: string): Promise<void> {
  const { name, retiredAt } = found(await tx.supplier.findUnique({ where: { id } }), "supplier");
  if (retiredAt) throw conflict(`${name} is retired, so it can join no round.`);
}
