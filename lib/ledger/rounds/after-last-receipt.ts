import type { Db } from "@/lib/platform/db";
import type { Context } from "../base/context";

/**
 * The moment from which a change may count: now, but after every election already decided. The two differ
 * only within a millisecond, or when two servers' clocks disagree.
 */
export async function afterLastReceipt(
  tx: Db,
  context: Context,
  where: { roundId: string; supplierId?: string },
): Promise<Date> {
  const { _max: last } = await tx.election.aggregate({ where, _max: { receivedAt: true } });
  return new Date(Math.max(context.clock.now().getTime(), (last.receivedAt?.getTime() ?? 0) + 1));
}
