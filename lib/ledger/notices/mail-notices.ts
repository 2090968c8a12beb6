import { db } from "@/lib/platform/db";
import { isMailConfigured } from "@/lib/platform/mail";
import { DESK } from "../base/actor";
import { deliverNext, hasOutboundMailDue } from "../mail/deliver";
import { DESK_AUDIENCE, REGULATORS_AUDIENCE } from "./notify";

const BATCH = 500;

export async function hasMailDue(): Promise<boolean> {
  if (!isMailConfigured()) return false;
  return (await db().notice.count({ where: { mailStatus: "pending" }, take: 1 })) > 0 || hasOutboundMailDue();
}

/** One mail for each person, so that nobody sees another's address or waits on it. Says whether any notice was pending. */
async function addressNotices(): Promise<boolean> {
  const [row] = await db().$queryRaw<{ any: boolean }[]>`
    WITH taken AS (
      UPDATE "Notice" SET "mailStatus" = 'sent' WHERE "id" = ANY (ARRAY(
        SELECT "id" FROM "Notice" WHERE "mailStatus" = 'pending' ORDER BY "id" LIMIT ${BATCH} FOR NO KEY UPDATE SKIP LOCKED))
      RETURNING *
    ), members AS (
      SELECT "id", "email", CASE
        WHEN "role"::text = ANY (${[...DESK]}) THEN ${DESK_AUDIENCE}
        WHEN "role" = 'regulator' THEN ${REGULATORS_AUDIENCE}
        ELSE "supplierId" END AS "audience"
      FROM "User" WHERE "deactivatedAt" IS NULL
    ), addressed AS (
      INSERT INTO "OutboundMail" ("id", "userId", "noticeId")
      SELECT n."publicId" || '.' || m."id", m."id", n."id" FROM taken n JOIN members m USING ("audience")
      WHERE m."email" <> ALL (coalesce(n."mailedTo", '{}')) ORDER BY n."id", m."email"
      ON CONFLICT DO NOTHING
    )
    SELECT EXISTS (SELECT FROM taken) AS "any"`;
  return row?.any ?? false;
}

/** Sends what is due. Nothing waits for this, so a mail server that is down only delays mail. */
export async function mailNotices(signal?: AbortSignal): Promise<void> {
  let isBusy = isMailConfigured();
  while (isBusy && !signal?.aborted) isBusy = (await addressNotices()) || (await deliverNext(signal));
}
