import { present } from "@/lib/exact/collections";
import { formatCount } from "@/lib/exact/format";
import { db, transaction, type Db } from "@/lib/platform/db";
import { fingerprintOf } from "@/lib/platform/hash";
import { realNowMs } from "@/lib/platform/real-time";
import { OperationError } from "../base/errors";

const MINUTE_MS = 60_000;
const WINDOW_MS = 15 * MINUTE_MS;

/** Wrong guesses allowed in one window, for each way of counting them. */
const GUESSES = {
  knownBrowser: 10,
  emailAtAddress: 10,
  address: 100,
  email: 100,
  currentPassword: 10,
  enrolmentCode: 10,
  code: 5,
  linkAtAddress: 20,
  linkForEmail: 3,
};

/** What is counted, and for whom. */
export type Allowance = [kind: keyof typeof GUESSES, ...whose: string[]];

async function spend(tx: Db, allowance: Allowance, nowMs: number): Promise<void> {
  const now = new Date(nowMs);
  const rows = await tx.$queryRaw<{ guesses: number; endsAt: Date }[]>`
    INSERT INTO "GuessCount" AS old ("keyHash", "guesses", "endsAt")
    VALUES (${fingerprintOf(allowance)}, 1, ${new Date(nowMs + WINDOW_MS)})
    ON CONFLICT ("keyHash") DO UPDATE SET
      "guesses" = CASE WHEN old."endsAt" > ${now} THEN old."guesses" + 1 ELSE 1 END,
      "endsAt" = CASE WHEN old."endsAt" > ${now} AND old."guesses" > 0 THEN old."endsAt" ELSE excluded."endsAt" END
    RETURNING "guesses", "endsAt"`;
  const { guesses, endsAt } = present(rows[0], "a count of guesses");
  if (guesses <= GUESSES[allowance[0]]) return;
  const wait = formatCount(Math.ceil((endsAt.getTime() - nowMs) / MINUTE_MS), "minute");
  const what = allowance[0].startsWith("link") ? "requests for a link" : "wrong attempts";
  throw new OperationError("too-many-requests", `There have been too many ${what}. Try again in ${wait}.`);
}

/** For what is limited however it turns out, such as asking for a mail. */
export async function countAttempt(allowances: Allowance[]): Promise<void> {
  await throttledGuess(allowances, () => false);
}

/**
 * Runs `isRight` unless an allowance is used up. A guess is counted before it is checked, so that parallel
 * guesses cannot overrun, and given back if it was right. A refused guess counts against nothing.
 */
export async function throttledGuess(
  allowances: Allowance[],
  isRight: () => boolean | Promise<boolean>,
): Promise<boolean> {
  const nowMs = realNowMs();
  await transaction(async (tx) => {
    for (const allowance of allowances) await spend(tx, allowance, nowMs);
  });
  if (await isRight()) {
    for (const allowance of allowances) {
      await db().guessCount.updateMany({
        where: { keyHash: fingerprintOf(allowance), guesses: { gt: 0 } },
        data: { guesses: { decrement: 1 } },
      });
    }
    return true;
  }
  await db().$executeRaw`
    DELETE FROM "GuessCount" WHERE "keyHash" IN
      (SELECT "keyHash" FROM "GuessCount" WHERE "endsAt" <= ${new Date(nowMs)} FOR UPDATE SKIP LOCKED)`;
  return false;
}

export async function forgetGuesses(tx: Db, allowance: Allowance): Promise<void> {
  await tx.guessCount.deleteMany({ where: { keyHash: fingerprintOf(allowance) } });
}
