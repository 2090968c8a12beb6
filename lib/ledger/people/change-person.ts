import type { IsoDate } from "@/lib/exact/dates";
import { transaction, type Db } from "@/lib/platform/db";
import type { Prisma, User } from "@/lib/platform/generated/client";
import { quarterDates } from "@/lib/rules/cells";
import { DESK_CHAIN } from "@/lib/verify/chain";
import type { EventData } from "@/lib/verify/events";
import { PERSON_EVENTS } from "@/lib/verify/person-events";
import { appendAudit, lockChain } from "../audit/append-audit";
import { DESK } from "../base/actor";
import type { Context } from "../base/context";
import { conflict, found } from "../base/errors";
import { toLoadedRound } from "../rounds/load-round";

/** Not someone who has yet to use an invitation or a reset link. The sample's people have no link, and need no password. */
export const CAN_SIGN_IN = {
  deactivatedAt: null,
  OR: [{ passwordHash: { not: null } }, { oidcSubject: { not: null } }, { link: null }],
} satisfies Prisma.UserWhereInput;

/** Holds the person's row until the transaction ends, so that a sign-in and a change to the account take turns. */
export async function lockPerson(tx: Db, userId: string): Promise<User> {
  await tx.$executeRaw`SELECT 1 FROM "User" WHERE "id" = ${userId} FOR NO KEY UPDATE`;
  return found(await tx.user.findUnique({ where: { id: userId } }), "person");
}

/** Changes to accounts run one at a time, so that a rule such as "one administrator remains" holds. */
export function accountsTransaction<Result>(work: (tx: Db) => Promise<Result>): Promise<Result> {
  return transaction(async (tx) => {
    await lockChain(tx, DESK_CHAIN);
    return work(tx);
  });
}

export function changePerson<Result>(
  userId: string,
  work: (tx: Db, person: User) => Promise<Result>,
): Promise<Result> {
  return accountsTransaction(async (tx) => work(tx, await lockPerson(tx, userId)));
}

type PersonAction = keyof typeof PERSON_EVENTS;
type Details<Name extends PersonAction> = Omit<EventData<Name>, "userId" | "name" | "email">;

/** Names the person and nothing else of their row, which holds a password hash. */
export async function auditPerson<Name extends PersonAction>(
  tx: Db,
  context: Context,
  action: Name,
  { id: userId, name, email }: User,
  ...[details]: object extends Details<Name> ? [Details<Name>?] : [Details<Name>]
): Promise<void> {
  await appendAudit(tx, context, DESK_CHAIN, action, { userId, name, email, ...details } as EventData<Name>);
}

/** Call before a person stops being an active administrator. One who has not yet accepted is no successor. */
export async function requireAnotherAdministrator(tx: Db, person: User): Promise<void> {
  if (person.role !== "administrator" || person.deactivatedAt) return;
  const others = await tx.user.count({
    where: {
      id: { not: person.id },
      role: "administrator",
      ...CAN_SIGN_IN,
    },
  });
  if (others === 0)
    throw conflict(`${person.name} is the last administrator who can sign in. Appoint another first.`);
}

/** Call before a person leaves the desk. A round that needs two people needs them until its last quarter has delivered. */
export async function requireTwoApprovers(tx: Db, person: User, today: IsoDate): Promise<void> {
  if (!DESK.includes(person.role)) return;
  // Someone who has a reset link can approve again as soon as they use it.
  const others = await tx.user.count({
    where: {
      id: { not: person.id },
      role: { in: [...DESK] },
      deactivatedAt: null,
      OR: [...CAN_SIGN_IN.OR, { link: { kind: "reset" } }],
    },
  });
  if (others >= 2) return;
  const rounds = await tx.round.findMany({ where: { requiresPriceApproval: true, openedAt: { not: null } } });
  const needy = rounds
    .map(toLoadedRound)
    .find(({ cells }) => cells.some(({ quarter }) => quarterDates(quarter).last >= today));
  if (needy)
    throw conflict(
      `${needy.name} needs two people at the desk, and this would leave fewer. Invite another first, and wait until they accept.`,
    );
}
