import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";
import { logFilter } from "./log-filter";

/** The actions and the people that a chain has, to filter by. Each person has the name that they last acted under. */
export const getLogChoices = operation({
  roles: DESK_AND_REGULATORS,
  input: logFilter.pick({ chain: true }),
  run: async (_context, { chain }) => {
    const actions = await db().auditEntry.groupBy({
      by: ["action"],
      where: { chain },
      orderBy: { action: "asc" },
    });
    const people = await db().$queryRaw<{ id: string; name: string }[]>`
      SELECT * FROM (
        SELECT DISTINCT ON ("actorId") "actorId" AS "id", "actorName" AS "name"
        FROM "AuditEntry" WHERE "chain" = ${chain} ORDER BY "actorId", "sequence" DESC
      ) AS people ORDER BY "name"`;
    return { actions: actions.map(({ action }) => action), people };
  },
});
