import { expect, test } from "vitest";
import { systemContext } from "@/lib/ledger/base/context";
import {
  codeFor,
  enrol,
  join,
  MINUTE_MS,
  newVisitor,
  outcomes,
  passTime,
  PASSWORD,
  sessionIdOf,
  stageOf,
  tokenOf,
  twice,
  withEmptyDesk,
} from "@/test/support/accounts";
import { acceptLink } from "./accept-link";
import { beginEnrolment } from "./begin-enrolment";
import { confirmEnrolment } from "./confirm-enrolment";
import { enterCode } from "./enter-code";
import { getAccount } from "./get-account";
import { removeAuthenticator } from "./remove-authenticator";
import { renewRecoveryCodes } from "./renew-recovery-codes";
import { requireCodes } from "./require-codes";
import { resetAuthenticator } from "./reset-authenticator";
import { resetPassword } from "./reset-password";
import { signInWithOidc } from "./sign-in-with-oidc";
import { signInWithPassword } from "./sign-in-with-password";

withEmptyDesk();

type Person = Awaited<ReturnType<typeof join>>;
const WRONG = expect.stringContaining("That code is wrong or has been used");

function signIn({ email }: Person) {
  return signInWithPassword(newVisitor(), { email, password: PASSWORD });
}

async function signInWithCode(person: Person, code: string) {
  const token = await signIn(person);
  await enterCode(person.context, { sessionId: await sessionIdOf(token), code });
  return stageOf(token);
}

test("an authenticator counts only once a code from it is confirmed", async () => {
  const trader = await join("trader");
  const { secret, uri } = await beginEnrolment(trader.context, { currentPassword: PASSWORD });
  expect(new URL(uri).searchParams.get("secret")).toBe(secret);
  await expect(confirmEnrolment(trader.context, { ...trader, code: codeFor(secret, 5) })).rejects.toThrow(
    "code: is wrong",
  );
  expect(await stageOf(await signIn(trader))).toBe("ready");
});

test("a code is asked for after a password, single sign-on and a reset link alike", async () => {
  const trader = await join("trader");
  await enrol(trader);
  expect(await stageOf(await signIn(trader))).toBe("enter-code");
  const claims = { iss: "https://id.example", sub: "7", email: trader.email, email_verified: true };
  expect(await stageOf(await signInWithOidc(newVisitor(), claims))).toBe("enter-code");
  const { path } = await resetPassword(await systemContext(), trader);
  expect(await stageOf(await acceptLink(newVisitor(), { token: tokenOf(path), ...twice(PASSWORD) }))).toBe(
    "enter-code",
  );
});

test("a code works once, even when sent twice together", async () => {
  const trader = await join("trader");
  const { secret, recoveryCodes } = await enrol(trader);
  for (const code of [codeFor(secret), recoveryCodes[0]]) {
    expect(await outcomes([signInWithCode(trader, code), signInWithCode(trader, code)])).toEqual([
      WRONG,
      "ok",
    ]);
  }
  expect((await getAccount(trader.context, {})).recoveryCodesLeft).toBe(9);
});

test("codes are taken as people type them", async () => {
  const trader = await join("trader");
  const { secret, recoveryCodes } = await enrol(trader);
  expect(await signInWithCode(trader, codeFor(secret).replace(/.../, "$& "))).toBe("ready");
  expect(await signInWithCode(trader, recoveryCodes[0].toLowerCase().replaceAll("-", " "))).toBe("ready");
});

test("five wrong codes stop all codes for a quarter of an hour, across sessions", async () => {
  const trader = await join("trader");
  const { secret } = await enrol(trader);
  for (let times = 0; times < 5; times++)
    expect(await outcomes([signInWithCode(trader, codeFor(secret, 9))])).toEqual([WRONG]);
  await expect(signInWithCode(trader, codeFor(secret))).rejects.toMatchObject({ code: "too-many-requests" });
  passTime(15 * MINUTE_MS);
  expect(await signInWithCode(trader, codeFor(secret))).toBe("ready");
});

test("when codes are required a session can only enrol, and enrolling frees that session alone", async () => {
  const trader = await join("trader");
  const other = await signIn(trader);
  await requireCodes(await systemContext(), { required: true });
  expect([await stageOf(trader.token), await stageOf(other)]).toEqual(["enrol", "enrol"]);
  await enrol(trader);
  expect([await stageOf(trader.token), await stageOf(other)]).toEqual(["ready", "enter-code"]);
  await expect(beginEnrolment(trader.context, { currentPassword: PASSWORD })).rejects.toThrow(
    "You already have an authenticator",
  );
  await removeAuthenticator(trader.context, { ...trader, currentPassword: PASSWORD });
  expect([await stageOf(trader.token), await stageOf(other)]).toEqual(["enrol", "signed out"]);
});

test("an administrator's removal of an authenticator lets no waiting session in", async () => {
  const trader = await join("trader");
  await enrol(trader);
  const waiting = await signIn(trader);
  await resetAuthenticator(await systemContext(), trader);
  expect([await stageOf(waiting), await stageOf(await signIn(trader))]).toEqual(["signed out", "ready"]);
});

test("new recovery codes replace the old", async () => {
  const trader = await join("trader");
  const old = await enrol(trader);
  const { recoveryCodes } = await renewRecoveryCodes(trader.context, { currentPassword: PASSWORD });
  expect(await outcomes([signInWithCode(trader, old.recoveryCodes[0])])).toEqual([WRONG]);
  expect(await signInWithCode(trader, String(recoveryCodes[0]))).toBe("ready");
});

test.each([beginEnrolment, renewRecoveryCodes, removeAuthenticator])(
  "an unattended screen cannot change the authenticator, or guess for long (%#)",
  async (change) => {
    const { context, sessionId } = await join("trader");
    const attempt = (currentPassword: string) => change(context, { sessionId, currentPassword } as never);
    await expect(attempt("")).rejects.toThrow("currentPassword: is required");
    expect(await outcomes(Array.from({ length: 10 }, () => attempt("a guess")))).toEqual(
      Array(10).fill("currentPassword: is wrong"),
    );
    await expect(attempt(PASSWORD)).rejects.toMatchObject({ code: "too-many-requests" });
  },
);
