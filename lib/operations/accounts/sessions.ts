import { addDays } from "@/lib/exact/dates";
import { irishDate, irishInstant } from "@/lib/exact/irish-time";
import type { Actor } from "@/lib/ledger/base/actor";
import { randomToken } from "@/lib/ledger/people/random-token";
import { db, type Db } from "@/lib/platform/db";
import { sha256 } from "@/lib/platform/hash";
import { log } from "@/lib/platform/log";
import { realNowMs } from "@/lib/platform/real-time";

const HOUR_MS = 3_600_000;
const KNOWN_BROWSERS_KEPT = 10;

/** Someone who is not signed in yet. */
export interface Visitor {
  networkAddress: string;
  /** From a lasting cookie. It lets nobody in, and only chooses how wrong guesses are counted. */
  browserToken: string;
}

/** What a session must do next. Only a ready one may use the desk. */
export type Stage = "enter-code" | "enrol" | "ready";

export interface Session {
  id: string;
  actor: Actor;
  stage: Stage;
}

/** At 03:00 Irish time, so that nobody is signed out while elections are open, and not within 6 hours. */
export function sessionEnd(startMs: number): Date {
  const earliest = new Date(startMs + 6 * HOUR_MS);
  const date = irishDate(earliest);
  const sameDay = irishInstant(date, "03:00");
  return sameDay >= earliest ? sameDay : irishInstant(addDays(date, 1), "03:00");
}

async function rememberBrowser(
  tx: Db,
  userId: string,
  { browserToken }: Visitor,
  seenAt: Date,
): Promise<void> {
  const key = { userId, tokenHash: sha256(browserToken) };
  await tx.knownBrowser.upsert({
    where: { userId_tokenHash: key },
    create: { ...key, seenAt },
    update: { seenAt },
  });
  const old = await tx.knownBrowser.findMany({
    where: { userId },
    orderBy: { seenAt: "desc" },
    skip: KNOWN_BROWSERS_KEPT,
  });
  if (old.length === 0) return;
  await tx.knownBrowser.deleteMany({
    where: { userId, tokenHash: { in: old.map(({ tokenHash }) => tokenHash) } },
  });
}

/** Gives the token for the cookie. The caller has checked who this is. */
export async function startSession(
  tx: Db,
  userId: string,
  visitor: Visitor,
  { codeEntered = false } = {},
): Promise<string> {
  const now = new Date(realNowMs());
  const token = randomToken();
  await tx.user.update({ where: { id: userId }, data: { lastSignedInAt: now } });
  await tx.session.deleteMany({ where: { userId, expiresAt: { lte: now } } });
  await tx.session.create({
    data: { tokenHash: sha256(token), userId, codeEntered, expiresAt: sessionEnd(now.getTime()) },
  });
  await rememberBrowser(tx, userId, visitor, now);
  log.info({ userId, networkAddress: visitor.networkAddress }, "session started");
  return token;
}

/** One indexed statement, because every request runs it. */
export async function findSession(token: string): Promise<Session | null> {
  const [row] = await db().$queryRaw<(Actor & { sessionId: string; stage: Stage })[]>`
    SELECT s."id" AS "sessionId", u."id", u."name", u."role"::text, u."supplierId",
      CASE
        WHEN a."confirmed" THEN CASE WHEN s."codeEntered" THEN 'ready' ELSE 'enter-code' END
        WHEN (SELECT "requiresCodes" FROM "Installation") THEN 'enrol'
        ELSE 'ready'
      END AS "stage"
    FROM "Session" s
    JOIN "User" u ON u."id" = s."userId"
    LEFT JOIN "Authenticator" a ON a."userId" = u."id"
    WHERE s."tokenHash" = ${sha256(token)} AND s."expiresAt" > ${new Date(realNowMs())} AND u."deactivatedAt" IS NULL`;
  if (!row) return null;
  const { sessionId, stage, ...actor } = row;
  return { id: sessionId, actor, stage };
}

/** Gives a session a new token, so that a copy of its old cookie gains nothing from what it has just done. */
export async function renewToken(sessionId: string): Promise<string> {
  const token = randomToken();
  await db().session.updateMany({ where: { id: sessionId }, data: { tokenHash: sha256(token) } });
  return token;
}

export async function endSession(token: string): Promise<void> {
  await db().session.deleteMany({ where: { tokenHash: sha256(token) } });
}
