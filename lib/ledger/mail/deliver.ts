import { db } from "@/lib/platform/db";
import { Prisma } from "@/lib/platform/generated/client";
import { log } from "@/lib/platform/log";
import { sendMail, type MailOutcome } from "@/lib/platform/mail";
import { composeMail } from "./compose";
import { FAULTS, waitSeconds } from "./faults";
import { NOT_PAUSED, pauseMail, resumeMail } from "./pause";

/** How long a sender has a mail to itself. Short and renewed, so that another soon takes over after a crash. */
const LEASE_SECONDS = 30;

const DUE = Prisma.sql`FROM "OutboundMail" WHERE "status" = 'waiting' AND "notBefore" <= now() AND ${NOT_PAUSED}`;

interface Claim {
  id: string;
  failures: number;
}

export async function hasOutboundMailDue(): Promise<boolean> {
  return (await db().$queryRaw<unknown[]>`SELECT 1 ${DUE} LIMIT 1`).length > 0;
}

/** Mail that has failed goes behind mail that has not, so that it starves none. */
async function claim(): Promise<Claim | undefined> {
  const [claimed] = await db().$queryRaw<Claim[]>`
    UPDATE "OutboundMail" SET "notBefore" = now() + make_interval(secs => ${LEASE_SECONDS})
    WHERE "id" = (SELECT "id" ${DUE} ORDER BY "failures", "sequence" LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING "id", "failures"`;
  return claimed;
}

async function holdFor(id: string, seconds: number): Promise<void> {
  await db()
    .$executeRaw`UPDATE "OutboundMail" SET "notBefore" = now() + make_interval(secs => ${seconds}) WHERE "id" = ${id}`;
}

async function record({ id, failures: before }: Claim, { fault, reply }: MailOutcome): Promise<void> {
  if (fault) log.warn({ fault, reply }, "mail not delivered");
  if (fault === "server") {
    await pauseMail(reply);
    return holdFor(id, 0);
  }
  const failures = fault ? before + 1 : before;
  const status = !fault ? "sent" : failures < FAULTS[fault].tries ? "waiting" : "stopped";
  await db().$executeRaw`
    UPDATE "OutboundMail" SET "status" = ${status}::"OutboundMailStatus", "failures" = ${failures}, "fault" = ${fault}, "reply" = ${reply},
      "triedAt" = now(), "notBefore" = now() + make_interval(secs => ${waitSeconds(failures)})
    WHERE "id" = ${id}`;
  await resumeMail();
}

/** Sends the next mail that is due, and says whether there was one. */
export async function deliverNext(signal?: AbortSignal): Promise<boolean> {
  const claimed = await claim();
  if (!claimed) return false;
  const { id } = claimed;
  const mail = await composeMail(id);
  if (!mail) {
    await db().outboundMail.deleteMany({ where: { id } });
    return true;
  }
  const renew = (): void => void holdFor(id, LEASE_SECONDS).catch(() => undefined);
  const renewal = setInterval(renew, (LEASE_SECONDS * 1000) / 3);
  const outcome = await sendMail(mail, signal).finally(() => clearInterval(renewal));
  // Being told to stop is nobody's fault. The lease runs out, and the mail is tried again.
  if (!outcome.fault || !signal?.aborted) await record(claimed, outcome);
  return true;
}
