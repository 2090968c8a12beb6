// A fault that any mail would meet, such as a wrong password, pauses all mail. Trying each would lock the account.
import { db } from "@/lib/platform/db";
import { Prisma } from "@/lib/platform/generated/client";

const FIRST_SECONDS = 30;
const LONGEST_SECONDS = 15 * 60;

export const NOT_PAUSED = Prisma.sql`NOT EXISTS (SELECT FROM "MailPause" WHERE "until" > now())`;

/** Each pause in a row is twice as long as the last. */
export async function pauseMail(reply: string): Promise<void> {
  await db().$executeRaw`
    INSERT INTO "MailPause" AS old ("failures", "until", "reply")
    VALUES (1, now() + make_interval(secs => ${FIRST_SECONDS}), ${reply})
    ON CONFLICT ("id") DO UPDATE SET "failures" = old."failures" + 1, "reply" = ${reply},
      "until" = now() + make_interval(secs => LEAST(${LONGEST_SECONDS}, ${FIRST_SECONDS} * 2 ^ LEAST(old."failures", 10)))`;
}

export async function resumeMail(): Promise<void> {
  await db().mailPause.deleteMany();
}
