// Each app process says in the database how far its stamped elections have been answered, so that any of
// them can tell when no election from before a deadline is still on its way.
import { randomUUID } from "node:crypto";
import { db } from "../db";

/** A front that is silent for longer has crashed, and what it held is gone. */
const LEASE_SECONDS = 20;

export interface Heartbeats {
  report(clearThrough: Date): Promise<void>;
  leave(): Promise<void>;
}

/** Whoever had this address before has ended, since only one process can listen there. */
export async function startHeartbeats(address: string, clearThrough: Date): Promise<Heartbeats> {
  const id = randomUUID();
  async function report(through: Date): Promise<void> {
    await db().$executeRaw`
      INSERT INTO "Front" ("id", "address", "clearThrough", "seenAt") VALUES (${id}, ${address}, ${through}, now())
      ON CONFLICT ("id") DO UPDATE SET "clearThrough" = excluded."clearThrough", "seenAt" = excluded."seenAt"`;
  }
  await db().$executeRaw`
    DELETE FROM "Front" WHERE "address" = ${address}
      OR greatest("seenAt", pg_postmaster_start_time()) < now() - make_interval(secs => ${LEASE_SECONDS})`;
  await report(clearThrough);
  return { report, leave: async () => void (await db().front.deleteMany({ where: { id } })) };
}

/** The living front that is furthest behind. Nobody could report while Postgres was down, so its start renews every lease. */
export async function slowestFront(): Promise<{ address: string; clearThrough: Date } | undefined> {
  const [front] = await db().$queryRaw<{ address: string; clearThrough: Date }[]>`
    SELECT "address", "clearThrough" FROM "Front"
    WHERE greatest("seenAt", pg_postmaster_start_time()) >= now() - make_interval(secs => ${LEASE_SECONDS})
    ORDER BY "clearThrough" LIMIT 1`;
  return front;
}
