import { afterEach, expect, test, vi } from "vitest";
import { listTasks } from "@/lib/operations/duties/list-tasks";
import { countUnread, listNotices, markInboxRead } from "@/lib/operations/notices/inbox";
import { db } from "@/lib/platform/db";
import { at, baseload, openTestRound, trader } from "@/test/support/scenario";
import { startSmtp } from "@/test/support/smtp";
import { mailNotices } from "./mail-notices";
import { notify } from "./notify";

afterEach(() => vi.unstubAllEnvs());

async function roundWith(supplierId, emails) {
  const round = await openTestRound({ [supplierId]: {}, RIVAL: {} });
  await db().user.createMany({
    data: emails.map((email) => ({ email, name: email, role: "trader", supplierId })),
  });
  return round;
}

test("a mail server that is down delays mail and nothing else, and each person then gets it once", async () => {
  const { elect } = await roundWith("A", ["one@a.example", "two@a.example"]);
  const stopped = await startSmtp();
  await stopped.stop();
  vi.stubEnv("SMTP_URL", stopped.url);
  const { reference, refusal } = await elect("A", "2011-06-27 09:00", baseload("5"));
  expect(refusal).toBeNull();
  await mailNotices();
  expect((await listTasks(at("2011-06-27 09:01"), {})).mailWarning).toContain("Mail is delayed");

  const smtp = await startSmtp(stopped.port);
  await db().mailPause.updateMany({ data: { until: new Date(0) } });
  await Promise.all([mailNotices(), mailNotices()]);
  await mailNotices();
  await smtp.stop();
  expect(smtp.received.map(({ to }) => to).sort()).toEqual([["one@a.example"], ["two@a.example"]]);
  expect(smtp.received[0].text).toContain(`/elections/${reference}`);
  expect((await listTasks(at("2011-06-27 09:02"), {})).mailWarning).toBeNull();
});

test("an address that is refused holds up nobody else, and users' text stays text", async () => {
  await roundWith("B", ["gone@nowhere.example", "here@b.example"]);
  const smtp = await startSmtp();
  vi.stubEnv("SMTP_URL", smtp.url);
  const subject = "Ó Súilleabháin & Łukasz <Ltd>\r\nBcc: other@b.example";
  await notify(db(), at("2011-06-27 09:00"), [
    { kind: "round", key: "text", audience: "B", subject, body: ["<b>=1+1</b>"], link: "/" },
  ]);
  await mailNotices();
  await smtp.stop();
  expect(smtp.received).toMatchObject([
    {
      to: ["here@b.example"],
      subject: "Ó Súilleabháin & Łukasz <Ltd> Bcc: other@b.example",
      text: expect.stringContaining("<b>=1+1</b>"),
    },
  ]);
  expect((await listTasks(at("2011-06-27 09:01"), {})).mailWarning).toContain(
    "1 mail could not be delivered",
  );
});

test("an inbox holds only its supplier's notices, and reading leaves later ones unread", async () => {
  const { elect } = await roundWith("C", []);
  const reader = at("2011-06-27 10:00", trader("C"));
  const [newest] = (await listNotices(reader, {})).notices;
  const rival = await elect("RIVAL", "2011-06-27 09:00", baseload("5"));
  await elect("C", "2011-06-27 09:01", baseload("5"));
  await markInboxRead(reader, { upTo: newest.id });
  expect(await countUnread(reader, {})).toBe(1);
  expect(JSON.stringify(await listNotices(reader, {}))).not.toContain(rival.reference);
});
