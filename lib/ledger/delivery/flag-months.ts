import type { Db } from "@/lib/platform/db";
import type { Month } from "@/lib/settlement/months";

/** Issued statements never change by themselves: their months wait for the desk to revise them. */
export async function flagMonths(tx: Db, months: Month[], roundId?: string): Promise<void> {
  await tx.deliveryMonth.updateMany({
    where: { roundId, month: { in: [...new Set(months)] }, issuedAt: { not: null } },
    data: { stale: true },
  });
}
