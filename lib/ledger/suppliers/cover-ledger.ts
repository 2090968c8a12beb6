import type { Db } from "@/lib/platform/db";
import type { LedgerEntry } from "@/lib/reports/cover-tables";

export const COVER_KIND_NAMES = { letter_of_credit: "Letter of credit", cash: "Cash" };

/** One letter of credit lodged in two rounds may be counted twice. */
async function otherRounds(
  tx: Db,
  roundId: string,
  supplierId: string,
): Promise<(reference: string) => string[]> {
  const entries = await tx.coverEntry.findMany({
    where: {
      supplierId,
      roundId: { not: roundId },
      amountEur: { gt: 0 },
      reversesId: null,
      reversedBy: null,
      participant: { round: { discardedAt: null } },
    },
    select: { reference: true, roundId: true },
  });
  return (reference) => [
    ...new Set(
      entries
        .filter((entry) => entry.reference.toLowerCase() === reference.toLowerCase())
        .map((entry) => entry.roundId),
    ),
  ];
}

export async function loadCoverLedger(tx: Db, roundId: string, supplierId: string): Promise<LedgerEntry[]> {
  const entries = await tx.coverEntry.findMany({
    where: { roundId, supplierId },
    include: { backdating: true },
    orderBy: [{ countsFrom: "asc" }, { recordedAt: "asc" }, { amountEur: "desc" }],
  });
  const roundsWith = await otherRounds(tx, roundId, supplierId);
  return entries.map(
    ({ id, kind, reference, amountEur, lodgedAt, reason, expiresOn, reversesId, returnsId, ...entry }) => {
      const countsFrom = entry.backdating ? lodgedAt : entry.countsFrom;
      const reversible = !reversesId && !entries.some((other) => other.reversesId === id);
      const stands = reversible && !returnsId;
      const isMistyped = entries.some((other) => other.correctsId === id);
      const mark = isMistyped ? ", mistyped" : entry.correctsId ? ", corrected" : "";
      return {
        ...{ id, reference, reason, expiresOn, reversible },
        kind: reversesId ? "Reversal" : returnsId ? "Surplus returned" : COVER_KIND_NAMES[kind] + mark,
        amountEur: amountEur.toFixed(2),
        lodgedAt: lodgedAt.toISOString(),
        countsFrom: countsFrom.toISOString(),
        backdatable: stands && countsFrom > lodgedAt,
        alsoIn: stands ? roundsWith(reference) : [],
      };
    },
  );
}
