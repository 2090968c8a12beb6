import type { Db } from "@/lib/platform/db";
import type { Prisma } from "@/lib/platform/generated/client";
import type { CoverLine } from "@/lib/settlement/cover";

export async function loadCoverLines(
  tx: Db,
  where: Prisma.CoverEntryWhereInput,
): Promise<(CoverLine & { roundId: string })[]> {
  const entries = await tx.coverEntry.findMany({ where, orderBy: [{ countsFrom: "asc" }, { id: "asc" }] });
  return entries.map(
    ({
      id,
      roundId,
      supplierId,
      kind,
      reference,
      amountEur,
      countsFrom,
      expiresOn,
      reversesId,
      returnsId,
    }) => ({
      ...{ id, roundId, supplierId, kind, reference, expiresOn, reversesId, returnsId },
      amountEur: amountEur.toFixed(2),
      countsFrom: countsFrom.toISOString(),
    }),
  );
}
