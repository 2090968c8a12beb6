import { describe, expect, test } from "vitest";
import { systemContext } from "@/lib/ledger/base/context";
import { db } from "@/lib/platform/db";
import {
  HOUR_MS,
  invite,
  join,
  MINUTE_MS,
  newVisitor,
  outcomes,
  passTime,
  PASSWORD,
  sessionIdOf,
  stageOf,
  twice,
  withEmptyDesk,
} from "@/test/support/accounts";
import { acceptLink } from "./accept-link";
import { changePassword } from "./change-password";
import { deactivatePerson } from "./deactivate-person";
import { listSamplePeople } from "./list-sample-people";
import { reactivatePerson } from "./reactivate-person";
import { resetPassword } from "./reset-password";
import { endSession, renewToken } from "./sessions";
import { signInAsSample } from "./sign-in-as-sample";
import { completeClaims, signInWithOidc } from "./sign-in-with-oidc";
import { signInWithPassword } from "./sign-in-with-password";
import { signOutEverywhere } from "./sign-out-everywhere";

withEmptyDesk();

const WRONG = "The email address or the password is wrong.";
const THROTTLED = "There have been too many wrong attempts. Try again in 15 minutes.";

function guess(times: number, email: string, visitor = () => newVisitor("203.0.113.9")) {
  return outcomes(
    Array.from({ length: times }, () =>
      signInWithPassword(visitor(), { email, password: "not the password" }),
    ),
  );
}

function signIn(email: string, visitor = newVisitor(), password = PASSWORD) {
  return signInWithPassword(visitor, { email, password });
}

describe("passwords", () => {
  test("an email address is matched whatever its case, and an accent however it is encoded", async () => {
    const { email, link } = await invite("desk");
    await acceptLink(newVisitor(), { token: link, ...twice("Dún Laoghaire pier".normalize("NFC")) });
    const token = await signIn(
      ` ${email.toUpperCase()} `,
      newVisitor(),
      "Dún Laoghaire pier".normalize("NFD"),
    );
    expect(await stageOf(token)).toBe("ready");
  });

  test("the database holds an argon2id hash, and no token that a browser holds", async () => {
    const { token, visitor } = await join("desk");
    const { link } = await invite("desk");
    const stored = JSON.stringify(
      await db().user.findMany({ include: { sessions: true, knownBrowsers: true, link: true } }),
    );
    expect(stored).toContain("$argon2id$");
    for (const secret of [PASSWORD, token, visitor.browserToken, link]) expect(stored).not.toContain(secret);
  });

  test("a live desk has no one-click sign-in", async () => {
    const { userId } = await join("desk");
    await expect(signInAsSample(newVisitor(), { userId })).rejects.toMatchObject({ code: "not-found" });
    expect(await listSamplePeople()).toEqual([]);
  });
});

describe("throttling", () => {
  test("real, invited, deactivated and unknown accounts answer alike, and parallel guesses cannot overrun", async () => {
    const [real, invited, gone] = [await join("trader"), await invite("trader"), await join("trader")];
    await deactivatePerson(await systemContext(), gone);
    for (const email of [real.email, invited.email, gone.email, "nobody@desk.example"]) {
      expect(await guess(13, email)).toEqual([...Array(10).fill(WRONG), ...Array(3).fill(THROTTLED)]);
    }
  });

  test("a throttled guesser learns nothing from the right password until the quarter of an hour is up", async () => {
    const { email } = await join("trader");
    await guess(10, email);
    passTime(14 * MINUTE_MS);
    await expect(signIn(email, newVisitor("203.0.113.9"))).rejects.toThrow("Try again in 1 minute.");
    passTime(MINUTE_MS);
    expect(await stageOf(await signIn(email, newVisitor("203.0.113.9")))).toBe("ready");
  });

  test("however long one stranger goes on, the trader signs in from a new browser elsewhere", async () => {
    const { email } = await join("trader");
    await guess(120, email);
    expect(await stageOf(await signIn(email))).toBe("ready");
  });

  test("strangers at many addresses get 100 guesses in all, and lock out neither the trader's browser nor a link", async () => {
    const trader = await join("trader");
    let host = 0;
    const answers = await guess(105, trader.email, () => newVisitor(`192.0.2.${(host++ % 21) + 1}`));
    expect(answers.filter((answer) => answer === WRONG)).toHaveLength(100);
    await expect(signIn(trader.email, newVisitor("198.51.100.1"))).rejects.toThrow(THROTTLED);
    expect(await stageOf(await signIn(trader.email, trader.visitor))).toBe("ready");

    const { path } = await resetPassword(await systemContext(), trader);
    const token = await acceptLink(newVisitor(), { token: path.split("/").at(-1), ...twice(PASSWORD) });
    expect(await stageOf(token)).toBe("ready");
  });

  test("one address cannot try a password against more than 100 accounts", async () => {
    const answers = await Promise.all(
      Array.from({ length: 101 }, (_, index) => guess(1, `p${index}@desk.example`)),
    );
    expect(answers.flat().filter((answer) => answer === THROTTLED)).toHaveLength(1);
  });

  test("a browser known to one account is a stranger to another, and has a limit at its own", async () => {
    const [trader, rival] = [await join("trader"), await join("trader")];
    await guess(10, trader.email, () => newVisitor(rival.visitor.networkAddress));
    expect(await guess(1, trader.email, () => rival.visitor)).toEqual([THROTTLED]);
    expect(await guess(11, rival.email, () => rival.visitor)).toEqual([...Array(10).fill(WRONG), THROTTLED]);
  });

  test("right passwords use up nothing, and old counts are cleared away", async () => {
    const { email } = await join("trader");
    for (let times = 0; times < 12; times++) await signIn(email);
    passTime(HOUR_MS);
    await guess(1, "nobody@desk.example");
    expect(await db().guessCount.count()).toBe(3);
  });
});

describe("sessions", () => {
  test("a session ends at 03:00 Irish time", async () => {
    const { token } = await join("trader");
    passTime(17 * HOUR_MS - 1);
    expect(await stageOf(token)).toBe("ready");
    passTime(1);
    expect(await stageOf(token)).toBe("signed out");
  });

  test("signing out ends one session, and signing out everywhere ends the rest", async () => {
    const { email, token, context } = await join("trader");
    const [second, other] = [await signIn(email), await join("trader")];
    await endSession(token);
    expect([await stageOf(token), await stageOf(second)]).toEqual(["signed out", "ready"]);
    await expect(signOutEverywhere(context, other)).rejects.toMatchObject({ code: "forbidden" });
    await signOutEverywhere(context, {});
    expect([await stageOf(second), await stageOf(other.token)]).toEqual(["signed out", "ready"]);
  });

  test("deactivation ends a session at once, and reactivation does not revive it", async () => {
    const trader = await join("trader");
    await deactivatePerson(await systemContext(), trader);
    expect(await stageOf(trader.token)).toBe("signed out");
    await expect(signIn(trader.email)).rejects.toThrow(WRONG);
    await reactivatePerson(await systemContext(), trader);
    expect([await stageOf(trader.token), await stageOf(await signIn(trader.email))]).toEqual([
      "signed out",
      "ready",
    ]);
  });

  test("a password change needs the old password, and ends every other session", async () => {
    const { email, token, sessionId, context } = await join("trader");
    const other = await signIn(email);
    const change = { sessionId, ...twice("six swans by the lock") };
    await expect(changePassword(context, { ...change, currentPassword: "a guess" })).rejects.toThrow(
      "currentPassword: is wrong",
    );
    await changePassword(context, { ...change, currentPassword: PASSWORD });
    expect([await stageOf(token), await stageOf(other)]).toEqual(["ready", "signed out"]);
    await expect(signIn(email)).rejects.toThrow(WRONG);
    expect(await stageOf(await signIn(email, newVisitor(), change.password))).toBe("ready");
  });

  test("no sign-in with the old password outlives a reset that runs beside it", async () => {
    const trader = await join("trader");
    const system = await systemContext();
    await outcomes([...Array.from({ length: 8 }, () => signIn(trader.email)), resetPassword(system, trader)]);
    expect(await db().session.count({ where: { userId: trader.userId } })).toBe(0);
  });

  test("a renewed token replaces the old one", async () => {
    const { token, sessionId } = await join("trader");
    expect(await sessionIdOf(await renewToken(sessionId))).toBe(sessionId);
    expect(await stageOf(token)).toBe("signed out");
  });
});

describe("single sign-on", () => {
  const claims = (email: string, changes = {}) => ({
    iss: "https://id.example",
    sub: "7",
    email,
    email_verified: true,
    ...changes,
  });

  test("it stands in for accepting an invitation", async () => {
    const { email, link } = await invite("regulator");
    expect(await stageOf(await signInWithOidc(newVisitor(), claims(email.toUpperCase())))).toBe("ready");
    await expect(acceptLink(newVisitor(), { token: link, ...twice(PASSWORD) })).rejects.toThrow(
      "This link has been used",
    );
  });

  test("it refuses an unverified address, an uninvited one and a deactivated person", async () => {
    const person = await join("desk");
    expect(await signInWithOidc(newVisitor(), claims(person.email, { email_verified: false }))).toBeNull();
    expect(
      await signInWithOidc(newVisitor(), claims(person.email, { email_verified: undefined })),
    ).toBeNull();
    expect(await signInWithOidc(newVisitor(), claims("nobody@desk.example"))).toBeNull();
    await deactivatePerson(await systemContext(), person);
    expect(await signInWithOidc(newVisitor(), claims(person.email))).toBeNull();
  });

  test.each([
    ["Okta, verified in userinfo alone", {}, { email_verified: true }, "ready"],
    ["Entra, with xms_edov", { xms_edov: true }, {}, "ready"],
    ["Entra, with an unverified domain", { xms_edov: false }, { email_verified: true }, "signed out"],
    ["a provider that never says", {}, {}, "signed out"],
    [
      "a token that says no",
      { email_verified: false, xms_edov: true },
      { email_verified: true },
      "signed out",
    ],
    [
      "userinfo that verifies another address",
      {},
      { email: "x@desk.example", email_verified: true },
      "signed out",
    ],
    ["userinfo that names no address", {}, { email: undefined, email_verified: true }, "signed out"],
  ])("%s", async (_provider, inToken, inUserinfo, stage) => {
    const { email } = await invite("regulator");
    const idToken = claims(email, { email_verified: undefined, ...inToken });
    const whole = await completeClaims(idToken, async () => ({ email, ...inUserinfo }));
    expect(await stageOf(await signInWithOidc(newVisitor(), whole))).toBe(stage);
  });

  test("an address that the provider gives to someone else lets nobody in until a reset", async () => {
    const person = await join("desk");
    await signInWithOidc(newVisitor(), claims(person.email));
    expect(await signInWithOidc(newVisitor(), claims(person.email, { sub: "8" }))).toBeNull();
    await resetPassword(await systemContext(), person);
    expect(await stageOf(await signInWithOidc(newVisitor(), claims(person.email, { sub: "8" })))).toBe(
      "ready",
    );
  });
});
