import { CAN_SIGN_IN } from "@/lib/ledger/people/change-person";
import type { Standing } from "@/lib/ledger/positions/standing";
import type { Db } from "@/lib/platform/db";

/** For the desk, a supplier is not ready while it could elect only by fax or email. */
export async function withAccessHoldUps(tx: Db, standings: Standing[]): Promise<Standing[]> {
  const traders = await tx.user.findMany({
    where: {
      ...CAN_SIGN_IN,
      role: "trader",
      supplierId: { in: standings.map(({ supplierId }) => supplierId) },
    },
    select: { supplierId: true },
  });
  const able = new Set(traders.map(({ supplierId }) => supplierId));
  return standings.map((standing) =>
    able.has(standing.supplierId)
      ? standing
      : { ...standing, holdUps: [...standing.holdUps, "None of its traders can sign in"] },
  );
}
