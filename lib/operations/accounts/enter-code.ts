import { z } from "zod";
import { EVERYONE } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { OperationError } from "@/lib/ledger/base/errors";
import { sessionField } from "@/lib/ledger/people/change-own-account";
import { auditPerson, changePerson } from "@/lib/ledger/people/change-person";
import { throttledGuess } from "@/lib/ledger/people/throttle";
import { db } from "@/lib/platform/db";
import { log } from "@/lib/platform/log";
import { realNowMs } from "@/lib/platform/real-time";
import { operation } from "../operation";
import { recoveryCodeHash, stepOfCode, typedCode } from "./codes";

function spendRecoveryCode(context: Context, hash: string): Promise<boolean> {
  const userId = context.actor.id;
  return changePerson(userId, async (tx, person) => {
    const held = await tx.authenticator.findUnique({ where: { userId, recoveryCodeHashes: { has: hash } } });
    if (!held) return false;
    const left = held.recoveryCodeHashes.filter((each) => each !== hash);
    await tx.authenticator.update({ where: { userId }, data: { recoveryCodeHashes: left } });
    await auditPerson(tx, context, "recovery-code.used", person, { left: left.length });
    return true;
  });
}

/** Each code works once, even when two requests bring it together. */
async function spendCode(context: Context, code: string): Promise<boolean> {
  const where = { userId: context.actor.id, confirmed: true };
  const authenticator = await db().authenticator.findUnique({ where });
  if (!authenticator) return false;
  const step = stepOfCode(authenticator.secret, code, realNowMs());
  if (step === null) return spendRecoveryCode(context, recoveryCodeHash(code));
  const { count } = await db().authenticator.updateMany({
    where: { ...where, lastStep: { lt: step } },
    data: { lastStep: step },
  });
  return count > 0;
}

/** The second step of signing in. Only someone who has passed the first can use up its guesses. */
export const enterCode = operation({
  roles: EVERYONE,
  input: z.object({ ...sessionField, code: typedCode }),
  async run(context, { sessionId, code }) {
    const userId = context.actor.id;
    if (!(await throttledGuess([["code", userId]], () => spendCode(context, code)))) {
      log.warn({ userId }, "authenticator code refused");
      throw new OperationError(
        "forbidden",
        "That code is wrong or has been used. Wait for the app's next one.",
      );
    }
    await db().session.updateMany({ where: { id: sessionId, userId }, data: { codeEntered: true } });
  },
});
