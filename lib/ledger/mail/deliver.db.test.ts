import { afterEach, beforeAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { listUndeliveredMail } from "@/lib/operations/mail/list-undelivered";
import { dismissMail, retryMail } from "@/lib/operations/mail/retry-mail";
import { sendTestMail } from "@/lib/operations/mail/send-test-mail";
import { db } from "@/lib/platform/db";
import { prepareInstallation } from "@/lib/sample/prepare-installation";
import { at, DESK_USER } from "@/test/support/scenario";
import { smtpRefusal, startSmtp } from "@/test/support/smtp";
import { hasMailDue, mailNotices } from "../notices/mail-notices";
import { notify } from "../notices/notify";
import { mailWarning } from "./warning";

const desk = at("2011-06-27 09:00");
const [ANN, BOB, OPERATOR] = ["ann@regulator.example", "bob@regulator.example", "desk@seller.example"];

beforeAll(async () => {
  await prepareInstallation("live");
  const regulators = [ANN, BOB].map((email) => ({ email, name: email, role: "regulator" }));
  await db().user.createMany({ data: [...regulators, { ...DESK_USER, email: OPERATOR }] });
});
beforeEach(() => db().$transaction([db().notice.deleteMany(), db().mailPause.deleteMany()]));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

async function serve(options, address = (url: string) => url) {
  const smtp = await startSmtp(0, options);
  onTestFinished(smtp.stop);
  vi.stubEnv("SMTP_URL", address(smtp.url));
  return smtp.received;
}

async function tell(audience: string, ...subjects: string[]) {
  const notices = subjects.map((subject) => ({
    kind: "round",
    key: subject,
    audience,
    subject,
    body: [],
    link: "/",
  }));
  await notify(db(), desk, notices);
  await mailNotices();
}

/** Lets every wait run out, then sends. */
async function later() {
  await db().outboundMail.updateMany({ data: { notBefore: new Date(0) } });
  await db().mailPause.updateMany({ data: { until: new Date(0) } });
  await mailNotices();
}

const undelivered = async () => (await listUndeliveredMail(desk, {})).mail;

test("one person's full mailbox holds up no colleague, and is tried again less and less often", async () => {
  let reply = "452 4.2.2 Mailbox full";
  const received = await serve({ refuseAddress: (address) => (address === ANN ? reply : undefined) });
  const waitMinutes = async () => {
    const { notBefore, triedAt } = await db().outboundMail.findFirstOrThrow({ where: { status: "waiting" } });
    return (notBefore - triedAt) / 60_000;
  };
  await tell("regulators", "Totals");
  expect(await undelivered()).toMatchObject([{ to: ANN, reply, isStopped: false }]);
  expect([await hasMailDue(), await waitMinutes()]).toEqual([false, 1]);
  await later();
  expect(await waitMinutes()).toBe(2);
  reply = undefined;
  await later();
  expect(received.flatMap(({ to }) => to)).toEqual([BOB, ANN]);
  expect(await mailWarning()).toBeNull();
});

test("a message that is refused after DATA goes behind new mail, and stops after three tries", async () => {
  const received = await serve({
    afterData: ({ subject }) => (subject === "Bad" ? "554 5.7.1 Spam" : undefined),
  });
  await tell("desk", "Bad");
  await db().outboundMail.updateMany({ data: { notBefore: new Date(0) } });
  await tell("desk", "Good");
  await later();
  await later();
  expect(received.map(({ subject }) => subject)).toEqual(["Bad", "Good", "Bad", "Bad"]);
  expect(await undelivered()).toMatchObject([{ subject: "Bad", reply: "554 5.7.1 Spam", isStopped: true }]);
});

test("a wrong password is tried once for all mail, after ever longer pauses, and costs no mail", async () => {
  let logins = 0;
  let reply = "535 5.7.8 Wrong password";
  const onAuth = (_auth, _session, done) => done((logins++, smtpRefusal(reply)), { user: "desk" });
  const received = await serve({ onAuth, allowInsecureAuth: true }, (url) => url.replace("//", "//desk:pw@"));
  await tell("regulators", "One", "Two");
  await tell("desk", "Three");
  expect(logins).toBe(1);
  await later();
  const { pause } = await listUndeliveredMail(desk, {});
  expect([logins, pause.reply]).toEqual([2, reply]);
  expect(Date.parse(pause.until) - Date.now()).toBeGreaterThan(30_000);
  await expect(sendTestMail(desk, {})).rejects.toThrow(reply);

  reply = undefined;
  expect(await sendTestMail(desk, {})).toMatchObject({
    email: OPERATOR,
    reply: expect.stringMatching(/^250/),
  });
  await mailNotices();
  expect(received).toHaveLength(6);
});

test("a refusal to relay is ours and is retried; a bad address stops until the desk retries it", async () => {
  const replies = { [ANN]: "554 5.7.1 Relay access denied", [BOB]: "550 5.1.1 User unknown" };
  const received = await serve({ refuseAddress: (address) => replies[address] });
  await tell("regulators", "Totals", "Report");
  const [report, totals] = (await undelivered()).filter(({ to }) => to === BOB);
  expect(totals).toMatchObject({ cause: "Bad address", isStopped: true });
  expect((await undelivered()).find(({ to }) => to === ANN)).toMatchObject({
    reply: replies[ANN],
    isStopped: false,
  });

  Object.assign(replies, { [ANN]: undefined, [BOB]: undefined });
  await later();
  expect(received.flatMap(({ to }) => to)).toEqual([ANN, ANN]);
  await dismissMail(desk, { ids: [report.id] });
  await retryMail(desk, { ids: [report.id, totals.id] });
  await mailNotices();
  expect(received.slice(2)).toMatchObject([{ to: [BOB], subject: "Totals" }]);
});

test("a slow server keeps its mail to itself while it thinks, and gets one copy", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  const received = await serve({
    async afterData() {
      await db().outboundMail.updateMany({ data: { notBefore: new Date(0) } });
      vi.advanceTimersByTime(12_000);
      await expect.poll(hasMailDue).toBe(false);
      await mailNotices();
    },
  });
  await tell("desk", "Slow");
  expect([received.length, await undelivered()]).toEqual([1, []]);
});

test("a server that never acknowledges gets three copies at most, under one Message-ID", async () => {
  const received = await serve(
    { afterData: () => new Promise(() => {}) },
    (url) => `${url}?socketTimeout=700`,
  );
  await tell("desk", "Unanswered");
  for (let pass = 0; pass < 4; pass++) await later();
  expect(received.map(({ messageId }) => messageId)).toEqual(Array(3).fill(received[0].messageId));
  expect(await undelivered()).toMatchObject([{ cause: "No answer: it may have arrived", isStopped: true }]);
});
