import { config } from "@/lib/platform/config";
import { db } from "@/lib/platform/db";
import type { Notice, Prisma } from "@/lib/platform/generated/client";
import { log } from "@/lib/platform/log";
import { isAddressRefused, isMailConfigured, isServerDown, sendMail } from "@/lib/platform/mail";
import { DESK } from "../base/actor";
import { DESK_AUDIENCE, REGULATORS_AUDIENCE } from "./notify";

/** How long a sender has a notice to itself, which is also the pause before it is tried again. */
const LEASE_SECONDS = 30;

export async function hasMailDue(): Promise<boolean> {
  if (!isMailConfigured()) return false;
  const due = await db().$queryRaw<
    unknown[]
  >`SELECT 1 FROM "Notice" WHERE "mailStatus" = 'pending' AND "mailNotBefore" <= now() LIMIT 1`;
  return due.length > 0;
}

async function claimNotice(): Promise<Notice | undefined> {
  const [notice] = await db().$queryRaw<Notice[]>`
    UPDATE "Notice" SET "mailNotBefore" = now() + make_interval(secs => ${LEASE_SECONDS})
    WHERE "id" = (
      SELECT "id" FROM "Notice" WHERE "mailStatus" = 'pending' AND "mailNotBefore" <= now()
      ORDER BY "id" LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING *`;
  return notice;
}

function membersOf(audience: string): Prisma.UserWhereInput {
  if (audience === DESK_AUDIENCE) return { role: { in: [...DESK] } };
  return audience === REGULATORS_AUDIENCE ? { role: "regulator" } : { supplierId: audience };
}

/** One message each, so that nobody sees another's address, and a retry skips those already reached. */
async function mailNotice({ id, publicId, audience, subject, body, link, mailedTo }: Notice): Promise<void> {
  const users = await db().user.findMany({
    where: { ...membersOf(audience), deactivatedAt: null, email: { notIn: mailedTo } },
  });
  const text = `${body}\n\n${config().publicUrl}${link}\n`;
  const refused: string[] = [];
  for (const { id: userId, email } of users) {
    try {
      await sendMail({ to: email, subject, text, id: `${publicId}.${userId}` });
    } catch (error) {
      if (!isAddressRefused(error)) throw error;
      refused.push(email);
      continue;
    }
    await db().$executeRaw`
      UPDATE "Notice" SET "mailedTo" = array_append("mailedTo", ${email}), "mailNotBefore" = now() + make_interval(secs => ${LEASE_SECONDS})
      WHERE "id" = ${id}`;
  }
  const mailError = refused.length > 0 ? `The mail server refused ${refused.join(", ")}.` : null;
  await db().notice.update({
    where: { id },
    data: { mailStatus: mailError ? "refused" : "sent", mailError },
  });
}

/** Sends what is due. A failure leaves its notice pending, so a mail server that is down only delays mail. */
export async function mailNotices(signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted) {
    const notice = await claimNotice();
    if (!notice) return;
    try {
      await mailNotice(notice);
    } catch (error) {
      const mailError = error instanceof Error ? error.message : "Unknown fault";
      log.warn({ mailError }, "mail delayed");
      await db().notice.update({ where: { id: notice.id }, data: { mailError } });
      if (isServerDown(error)) return;
    }
  }
}
