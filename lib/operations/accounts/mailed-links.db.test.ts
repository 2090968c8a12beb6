import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { systemContext } from "@/lib/ledger/base/context";
import { mailNotices } from "@/lib/ledger/notices/mail-notices";
import { findLinkHolder } from "@/lib/ledger/people/links";
import { db } from "@/lib/platform/db";
import {
  HOUR_MS,
  invite,
  join,
  newVisitor,
  passTime,
  PASSWORD,
  stageOf,
  twice,
  withEmptyDesk,
} from "@/test/support/accounts";
import { startSmtp } from "@/test/support/smtp";
import { acceptLink } from "./accept-link";
import { deactivatePerson } from "./deactivate-person";
import { askForPasswordLink, mailPasswordLink } from "./forgotten-password";
import { mendInvitation } from "./mend-invitation";
import { signInWithPassword } from "./sign-in-with-password";

let smtp;
withEmptyDesk();
beforeAll(async () => void (smtp = await startSmtp()));
afterAll(() => smtp.stop());
beforeEach(() => vi.stubEnv("SMTP_URL", smtp.url));
afterEach(() => vi.unstubAllEnvs());

/** Works the jobs and the outbox, and gives the links that were mailed. */
async function mailed() {
  const jobs = await db().$queryRaw`DELETE FROM pgboss.job WHERE name = 'password-link' RETURNING data`;
  for (const { data } of jobs) await mailPasswordLink(data);
  await mailNotices();
  return smtp.received
    .splice(0)
    .map(({ to, text }) => ({ to: to[0], token: /set-password\/(\S+)/.exec(text)[1] }));
}

const ask = (email: string) => askForPasswordLink(newVisitor(), { email });

test("an invitation is mailed, no table holds its token, and using either copy ends both", async () => {
  const { email, link } = await invite("trader");
  const [{ to, token }] = await mailed();
  expect(to).toBe(email);
  expect(
    JSON.stringify([await db().accountLink.findMany(), await db().outboundMail.findMany()]),
  ).not.toContain(token);
  expect(await findLinkHolder(link)).toMatchObject({ email });
  expect(await stageOf(await acceptLink(newVisitor(), { token, ...twice(PASSWORD) }))).toBe("ready");
  expect([await findLinkHolder(link), await findLinkHolder(token)]).toEqual([null, null]);
});

test("mending an invitation's address ends the link that went astray, but not once someone has signed in", async () => {
  const [administrator, { userId }] = [await join("administrator"), await invite("trader")];
  const [astray] = await mailed();
  const mend = (email: string) => mendInvitation(administrator.context, { userId, email });
  await expect(mend(administrator.email)).rejects.toThrow("already belongs to");
  await mend("Right@a.example");
  const [{ to, token }] = await mailed();
  expect([to, await findLinkHolder(astray.token)]).toEqual(["right@a.example", null]);
  await acceptLink(newVisitor(), { token, ...twice(PASSWORD) });
  await expect(mend("other@a.example")).rejects.toThrow("has signed in");
});

describe("a forgotten password", () => {
  test("gets a link by mail, and the old password works until it is used", async () => {
    const { email, token: session } = await join("trader");
    await ask(email);
    const [first] = await mailed();
    await ask(email);
    await mailed();
    await signInWithPassword(newVisitor(), { email, password: PASSWORD });
    await acceptLink(newVisitor(), { token: first.token, ...twice("another long sentence to keep") });
    await expect(signInWithPassword(newVisitor(), { email, password: PASSWORD })).rejects.toThrow("is wrong");
    expect(await stageOf(session)).toBe("signed out");
  });

  test("is answered and limited alike whether or not the address has an account", async () => {
    for (const email of [(await join("trader")).email, "nobody@a.example"]) {
      for (let time = 0; time < 3; time++) expect(await ask(email)).toBeUndefined();
      await expect(ask(email)).rejects.toThrow("too many requests for a link");
    }
    expect(await mailed()).toHaveLength(1);
  });

  test("gives nothing to the deactivated, to a lapsed invitation, or to someone with single sign-on alone", async () => {
    const [gone, lapsed, federated] = [await join("trader"), await invite("trader"), await join("trader")];
    await deactivatePerson(await systemContext(), { userId: gone.userId });
    await db().user.update({
      where: { id: federated.userId },
      data: { passwordHash: null, oidcSubject: "x" },
    });
    passTime(8 * 24 * HOUR_MS);
    for (const { email } of [gone, lapsed, federated]) await ask(email);
    expect(await mailed()).toEqual([]);
  });
});
