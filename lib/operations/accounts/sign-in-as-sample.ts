import { parseInput } from "@/lib/exact/schemas";
import { found } from "@/lib/ledger/base/errors";
import { lockPerson } from "@/lib/ledger/people/change-person";
import { deskClock } from "@/lib/platform/clock";
import { transaction } from "@/lib/platform/db";
import { onePerson } from "./fields";
import { startSession, type Visitor } from "./sessions";

/** One click, with no password or code, and only in the sample. Gives a session's token. */
export async function signInAsSample(visitor: Visitor, input: unknown): Promise<string> {
  found((await deskClock()).mode === "sample" || null, "way to sign in");
  const { userId } = parseInput(onePerson, input);
  return transaction(async (tx) => {
    const person = await lockPerson(tx, userId);
    found(person.deactivatedAt ? null : person, "person");
    return startSession(tx, userId, visitor, { codeEntered: true });
  });
}
