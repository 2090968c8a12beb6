import { z } from "zod";
import { InputError } from "@/lib/exact/input-error";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { sessionField } from "@/lib/ledger/people/change-own-account";
import { auditPerson, changePerson } from "@/lib/ledger/people/change-person";
import { throttledGuess } from "@/lib/ledger/people/throttle";
import { db } from "@/lib/platform/db";
import { realNowMs } from "@/lib/platform/real-time";
import { operation } from "../operation";
import { newRecoveryCodes, recoveryCodeHash, stepOfCode, typedCode } from "./codes";

const NOT_WAITING = "That authenticator is no longer waiting to be confirmed. Reload the page.";

/** Gives the recovery codes, once. The person's other sessions must then enter a code. */
export const confirmEnrolment = operation({
  roles: EVERYONE,
  input: z.object({ ...sessionField, code: typedCode }),
  async run(context, { sessionId, code }) {
    const userId = context.actor.id;
    const pending = await db().authenticator.findUnique({ where: { userId, confirmed: false } });
    if (!pending) throw conflict(NOT_WAITING);
    const lastStep = stepOfCode(pending.secret, code, realNowMs());
    await throttledGuess([["enrolmentCode", userId, pending.secret]], () => lastStep !== null);
    if (lastStep === null)
      throw InputError.at(
        "code",
        "is wrong. Enter the six digits that the app shows now, and check your phone's clock",
      );
    return changePerson(userId, async (tx, person) => {
      const recoveryCodes = newRecoveryCodes();
      const { count } = await tx.authenticator.updateMany({
        where: { userId, confirmed: false, secret: pending.secret },
        data: { confirmed: true, lastStep, recoveryCodeHashes: recoveryCodes.map(recoveryCodeHash) },
      });
      if (count === 0) throw conflict(NOT_WAITING);
      await tx.session.updateMany({ where: { userId }, data: { codeEntered: false } });
      await tx.session.updateMany({ where: { userId, id: sessionId }, data: { codeEntered: true } });
      await auditPerson(tx, context, "authenticator.enrolled", person);
      return { recoveryCodes };
    });
  },
});
