import { z } from "zod";
import { irishDate } from "@/lib/exact/irish-time";
import { DESK, EVERYONE } from "@/lib/ledger/base/actor";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

export interface RoundChoice {
  id: string;
  name: string;
  draft: boolean;
  first: string;
  last: string;
}

/**
 * The rounds that the actor may see, the most pressing first: those still to end, soonest first, then past
 * ones, latest first, then drafts. Only the desk sees drafts, and a supplier only rounds that it is in.
 */
export const listRounds = operation({
  roles: EVERYONE,
  input: z.object({}),
  run: ({ actor, clock }): Promise<RoundChoice[]> => db().$queryRaw`
    SELECT * FROM (
      SELECT "id", "name", "openedAt" IS NULL AS "draft",
        "terms" #>> '{window,first}' AS "first", "terms" #>> '{supplementalWindow,last}' AS "last"
      FROM "Round"
      WHERE "discardedAt" IS NULL AND ("openedAt" IS NOT NULL OR ${DESK.includes(actor.role)})
        AND (${actor.supplierId}::text IS NULL OR "id" IN (SELECT "roundId" FROM "Participant" WHERE "supplierId" = ${actor.supplierId}))
    ) AS rounds
    ORDER BY "draft", CASE WHEN "last" >= ${irishDate(clock.now())} THEN "first" END NULLS LAST, "last" DESC, "id"`,
});
