import { dec, Decimal, fixed, type DecimalText } from "@/lib/exact/decimal";
import { irishDate, type IsoInstant } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";
import type { Prisma } from "@/lib/platform/generated/client";
import type { Call } from "@/lib/settlement/calls";
import { firstHeld, heldAt } from "@/lib/settlement/cover";
import { loadCoverLines } from "./cover-lines";

export const CALL_STATUS_NAMES = {
  open: "Open",
  overdue: "Overdue",
  met: "Met",
  "met-late": "Met late",
  withdrawn: "Withdrawn",
};
export type CallStatus = keyof typeof CALL_STATUS_NAMES;

export interface CallView extends Call {
  roundId: string;
  supplierName: string;
  status: CallStatus;
  metAt: IsoInstant | null;
  /** What has yet to be lodged. A later call's includes an earlier one's. */
  shortEur: DecimalText;
  /** Why it was withdrawn. */
  reason: string | null;
}

export function isUnmet({ status }: Pick<CallView, "status">): boolean {
  return status === "open" || status === "overdue";
}

/** The latest first. Whether each is met is read from the cover ledger, so a reversed lodgement meets nothing. */
export async function loadCalls(tx: Db, now: Date, where: Prisma.MarginCallWhereInput): Promise<CallView[]> {
  const rows = await tx.marginCall.findMany({ where, orderBy: [{ issuedAt: "desc" }, { number: "asc" }] });
  if (rows.length === 0) return [];
  const among = (key: "roundId" | "supplierId"): { in: string[] } => ({
    in: [...new Set(rows.map((row) => row[key]))],
  });
  const lines = await loadCoverLines(tx, { roundId: among("roundId"), supplierId: among("supplierId") });
  const suppliers = await tx.supplier.findMany({
    where: { id: among("supplierId") },
    select: { id: true, name: true },
  });
  const names = new Map(suppliers.map(({ id, name }) => [id, name]));
  return rows.map(({ withdrawnAt, ...row }) => {
    const own = lines.filter(
      ({ roundId, supplierId }) => roundId === row.roundId && supplierId === row.supplierId,
    );
    const requiredEur = row.requiredEur.toFixed(2);
    const metAt = withdrawnAt ? null : firstHeld(own, requiredEur, row.issuedAt);
    const isLate = irishDate(metAt ?? now) > row.dueOn;
    const standing = metAt ? (isLate ? "met-late" : "met") : isLate ? "overdue" : "open";
    const status = withdrawnAt ? "withdrawn" : standing;
    const short = isUnmet({ status }) ? Decimal.max(0, dec(requiredEur).minus(heldAt(own, now))) : 0;
    return {
      ...row,
      supplierName: names.get(row.supplierId) ?? row.supplierId,
      amountEur: row.amountEur.toFixed(2),
      requiredEur,
      issuedAt: row.issuedAt.toISOString(),
      status,
      metAt,
      shortEur: fixed(short, 2),
    };
  });
}
