import type { DecimalText } from "@/lib/exact/decimal";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";

export interface LedgerEntry {
  id: string;
  kind: string;
  reference: string;
  amountEur: DecimalText;
  lodgedAt: IsoInstant;
  countsFrom: IsoInstant;
  /** Set on a reversing entry. */
  reason: string | null;
  reversible: boolean;
}

export const COVER_KIND_NAMES = { letter_of_credit: "Letter of credit", cash: "Cash" };

export async function loadCoverLedger(tx: Db, roundId: string, supplierId: string): Promise<LedgerEntry[]> {
  const entries = await tx.coverEntry.findMany({
    where: { roundId, supplierId },
    orderBy: [{ countsFrom: "asc" }, { amountEur: "desc" }],
  });
  return entries.map(
    ({ id, kind, reference, amountEur, lodgedAt, countsFrom, reason, reversesId, returnsId }) => ({
      id,
      kind: reversesId ? "Reversal" : returnsId ? "Surplus returned" : COVER_KIND_NAMES[kind],
      reference,
      amountEur: amountEur.toFixed(2),
      lodgedAt: lodgedAt.toISOString(),
      countsFrom: countsFrom.toISOString(),
      reason,
      reversible: !reversesId && !entries.some((entry) => entry.reversesId === id),
    }),
  );
}
