import { formatDay, formatEur } from "@/lib/exact/format";
import { addDays } from "@/lib/exact/dates";
import { irishDate, irishInstant } from "@/lib/exact/irish-time";
import { db } from "@/lib/platform/db";
import { EXPIRY_WARNING_DAYS } from "@/lib/settlement/cover";
import type { Task } from "./task";

/** Corrections that wait for someone, and letters of credit that are about to expire. */
export async function correctionTasks(now: Date): Promise<Task[]> {
  const today = irishDate(now);
  const participant = { select: { supplier: { select: { name: true } } } };
  const proposals = await db().proposal.findMany({ orderBy: { proposedAt: "asc" } });
  const amendments = await db().amendment.findMany({
    where: { status: "proposed" },
    include: { participant },
    orderBy: { proposedAt: "asc" },
  });
  const expiring = await db().coverEntry.findMany({
    where: {
      expiresOn: { gte: today, lte: addDays(today, EXPIRY_WARNING_DAYS) },
      ...{
        reversesId: null,
        returnsId: null,
        reversedBy: null,
        participant: { round: { discardedAt: null } },
      },
    },
    include: { participant },
    orderBy: { expiresOn: "asc" },
  });
  return [
    ...proposals.map(({ roundId, proposedBy, summary }) => ({
      title: `A correction by ${proposedBy} waits for a second person`,
      detail: summary,
      action: "Review it",
      href: `/corrections?round=${roundId}`,
      dueAt: null,
    })),
    ...amendments.map(({ id, reason, participant: { supplier } }) => ({
      title: `Amendment ${id} waits for ${supplier.name}`,
      detail: reason,
      action: "Open the amendment",
      href: `/amendments/${id}`,
      dueAt: null,
    })),
    ...expiring.map(
      ({ roundId, supplierId, reference, amountEur, expiresOn, participant: { supplier } }) => ({
        title: `Letter of credit ${reference} of ${supplier.name} expires`,
        detail: `${formatEur(amountEur.toFixed())} in round ${roundId} counts until the end of ${formatDay(expiresOn ?? today)}.`,
        action: "Open the ledger",
        href: `/desk/rounds/${roundId}/suppliers/${supplierId}#cover`,
        dueAt: irishInstant(expiresOn ?? today, "23:59").toISOString(),
      }),
    ),
  ];
}
