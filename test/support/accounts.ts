import { randomUUID } from "node:crypto";
import { TOTP } from "otpauth";
import { afterEach, beforeEach, vi } from "vitest";
import { present } from "@/lib/exact/collections";
import type { Role } from "@/lib/ledger/base/actor";
import { contextAt, systemContext } from "@/lib/ledger/base/context";
import { randomToken } from "@/lib/ledger/people/random-token";
import { acceptLink } from "@/lib/operations/accounts/accept-link";
import { beginEnrolment } from "@/lib/operations/accounts/begin-enrolment";
import { confirmEnrolment } from "@/lib/operations/accounts/confirm-enrolment";
import { invitePerson } from "@/lib/operations/accounts/invite-person";
import { findSession } from "@/lib/operations/accounts/sessions";
import { db } from "@/lib/platform/db";

export const PASSWORD = "a quiet heron on the weir";
export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;

let nowMs = 0;

export function passTime(ms: number) {
  nowMs += ms;
}

/** Each test starts with nobody on the desk, at 10:00 Irish time on a clock that only `passTime` moves. */
export function withEmptyDesk(mode: "live" | "sample" = "live") {
  beforeEach(async () => {
    nowMs = Date.parse("2030-06-03T09:00:00Z");
    vi.spyOn(Date, "now").mockImplementation(() => nowMs);
    await db().$transaction([
      db().user.deleteMany(),
      db().accountLink.deleteMany(),
      db().guessCount.deleteMany(),
    ]);
    await db().installation.upsert({
      where: { id: 1 },
      create: { mode, secret: randomToken() },
      update: { requiresCodes: false },
    });
  });
  afterEach(() => vi.restoreAllMocks());
}

export function newVisitor(networkAddress = "192.0.2.1") {
  return { networkAddress, browserToken: randomToken() };
}

export function tokenOf(path: string | null) {
  return String(path?.split("/").at(-1));
}

export function twice(password: string) {
  return { password, passwordAgain: password };
}

export async function stageOf(token: string | null) {
  return (await findSession(String(token)))?.stage ?? "signed out";
}

export async function sessionIdOf(token: string) {
  return present(await findSession(token), "a session").id;
}

export async function invite(role: Role) {
  const email = `${randomUUID()}@desk.example`;
  const code = `S${randomUUID().slice(0, 6).toUpperCase()}`;
  const supplier = ["trader", "viewer"].includes(role)
    ? await db().supplier.create({ data: { id: code, name: code } })
    : null;
  const { userId, path } = await invitePerson(await systemContext(), {
    name: `Our ${role}`,
    email,
    role,
    supplierId: supplier?.id,
  });
  return { userId, email, link: tokenOf(path) };
}

/** Someone who has accepted an invitation, and is signed in. */
export async function join(role: Role) {
  const { link, ...person } = await invite(role);
  const visitor = newVisitor();
  const token = await acceptLink(visitor, { token: link, ...twice(PASSWORD) });
  const { id: sessionId, actor } = present(await findSession(token), "a session");
  return { ...person, visitor, token, sessionId, context: contextAt(actor, new Date(nowMs)) };
}

export function codeFor(secret: string, stepsAhead = 0) {
  return new TOTP({ secret }).generate({ timestamp: nowMs + stepsAhead * 30_000 });
}

export async function enrol({ context, sessionId }: Awaited<ReturnType<typeof join>>) {
  const { secret } = await beginEnrolment(context, { currentPassword: PASSWORD });
  const { recoveryCodes } = await confirmEnrolment(context, { sessionId, code: codeFor(secret) });
  passTime(2 * MINUTE_MS);
  return { secret, recoveryCodes: recoveryCodes as [string, string, ...string[]] };
}

/** How each of several attempts ended: "ok" or its message, sorted. */
export async function outcomes(attempts: Promise<unknown>[]) {
  const settled = await Promise.allSettled(attempts);
  return settled.map((each) => (each.status === "fulfilled" ? "ok" : String(each.reason.message))).sort();
}
