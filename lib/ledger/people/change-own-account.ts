import { InputError } from "@/lib/exact/input-error";
import { db, type Db } from "@/lib/platform/db";
import type { User } from "@/lib/platform/generated/client";
import type { Context } from "../base/context";
import { conflict, found } from "../base/errors";
import { recordId } from "../base/inputs";
import { changePerson } from "./change-person";
import { passwordMatches, typedPassword } from "./passwords";
import { throttledGuess } from "./throttle";

export const currentPasswordField = { currentPassword: typedPassword.default("") };

/** The route fills this in from the cookie. An operation that takes it is never a command. */
export const sessionField = { sessionId: recordId };

/**
 * Asks for the password again first, so that an unattended screen is not enough to take an account over.
 * Someone who uses only single sign-on has none to give.
 */
export async function changeOwnAccount<Result>(
  { actor }: Context,
  currentPassword: string,
  work: (tx: Db, person: User) => Promise<Result>,
): Promise<Result> {
  const { passwordHash } = found(await db().user.findUnique({ where: { id: actor.id } }), "person");
  if (passwordHash !== null) {
    if (currentPassword === "") throw InputError.at("currentPassword", "is required");
    const isRight = await throttledGuess([["currentPassword", actor.id]], () =>
      passwordMatches(passwordHash, currentPassword),
    );
    if (!isRight) throw InputError.at("currentPassword", "is wrong");
  }
  return changePerson(actor.id, (tx, person) => {
    if (person.passwordHash !== passwordHash)
      throw conflict("Your password has just been changed elsewhere.");
    return work(tx, person);
  });
}
