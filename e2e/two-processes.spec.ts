import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "@playwright/test";
import { REQUESTS_PER_MINUTE } from "@/lib/operations/tokens/limits";
import { db } from "@/lib/platform/db";
import { startCluster, type Cluster } from "@/test/faults/cluster";
import { commandCall, electionCall, jsonOf, send, sessionFor, tokenFor, until } from "@/test/support/client";
import { isAllMailSent } from "@/test/support/mail";
import { baseload, DESK_USER, openTestRound, trader, type TestRound } from "@/test/support/scenario";

// The two processes and the database each run in another time zone and locale.
test.describe.configure({ mode: "serial" });

let cluster: Cluster;
let round: TestRound;
const on = (app: number, call) => send(cluster.ports[app], call);

test.beforeAll(async () => {
  cluster = await startCluster();
  round = await openTestRound({ A: {}, B: {}, C: {} });
  await cluster.setTime("2011-06-27 09:00");
});
test.afterAll(() => cluster.stop());

test("a session holds at both, and signing out everywhere at one ends it at the other", async () => {
  const session = await sessionFor(trader("A"));
  const read = commandCall(session, "markInboxRead", { upTo: "none" });
  expect([(await on(0, read)).status, (await on(1, read)).status]).toEqual([200, 200]);
  jsonOf(await on(0, commandCall(session, "signOutEverywhere", {})));
  expect((await on(1, read)).status).toBe(401);
});

test("both give a supplier the same position", async () => {
  const call = { path: `/api/v1/rounds/${round.roundId}/position`, headers: await tokenFor(trader("A")) };
  const [first, second] = [jsonOf(await on(0, call)), jsonOf(await on(1, call))];
  expect({ ...second, now: first.now }).toEqual(first);
  expect(JSON.stringify(first)).toContain('"mwhPerMw":"1366.4"');
});

test("a token's rate limit is counted across both", async () => {
  const call = { path: "/api/v1/rounds", headers: await tokenFor(trader("C")) };
  await db().apiToken.updateMany({
    data: { otherCount: REQUESTS_PER_MINUTE - 2, countEndsAt: new Date(Date.now() + 3_600_000) },
  });
  expect([(await on(0, call)).status, (await on(1, call)).status, (await on(0, call)).status]).toEqual([
    200, 200, 429,
  ]);
});

test("elections sent to both at once leave one standing", async () => {
  const token = await tokenFor(trader("A"));
  await Promise.all(
    [0, 1, 2, 3, 4, 5].map(async (n) =>
      jsonOf(await on(n % 2, electionCall(token, round.roundId, baseload(String(10 + n)), `race ${n}`))),
    ),
  );
  const rows = await db().election.findMany({ orderBy: [{ receivedAt: "asc" }, { sequence: "asc" }] });
  expect(rows.map(({ refusal }) => refusal)).toEqual([null, ...Array(5).fill("already-elected")]);
  expect(rows[0].receivedAt.toISOString()).toMatch(/^2011-06-27T08:0/);
});

test("a close at one waits for an election that the other stamped in time, through that one's crash", async () => {
  const { roundId } = round;
  const [desk, token] = [await sessionFor(DESK_USER), await tokenFor(trader("B"))];
  const call = electionCall(token, roundId, baseload("10"), "last");
  const day = () => db().tradingDay.findFirst({ where: { date: "2011-06-27" } });
  await cluster.setTime("2011-06-27 10:59");
  process.kill(cluster.webPid(1), "SIGSTOP");
  const election = on(1, call);
  await sleep(500);
  await cluster.setTime("2011-06-27 11:00");
  const [close, retry] = [on(0, commandCall(desk, "closeDay", { roundId, date: "2011-06-27" })), on(0, call)];
  await sleep(1000);
  expect(await day()).toMatchObject({ status: "open" });

  process.kill(cluster.webPid(1), "SIGKILL");
  const [receipt, again] = (await Promise.all([election, retry, close])).map(jsonOf);
  expect(receipt).toMatchObject({ status: "accepted", receivedAt: expect.stringContaining("T09:59:") });
  expect(again.reference).toBe(receipt.reference);
  expect(await day()).toMatchObject({ status: "closed", closings: 1 });
  expect(await db().trade.findMany({ orderBy: { id: "asc" } })).toMatchObject([
    { supplierId: "A" },
    { supplierId: "B" },
  ]);
});

test("an election whose closing chunk is held back past 11:00 is late", async () => {
  const { path, headers, body } = electionCall(
    await tokenFor(trader("C")),
    round.roundId,
    baseload("10"),
    "held",
  );
  await cluster.setTime("2011-06-28 10:59:55");
  const sending = request({ host: "127.0.0.1", port: cluster.ports[0], method: "POST", path, headers });
  sending.write(JSON.stringify(body));
  await sleep(300);
  await cluster.setTime("2011-06-28 11:00");
  const [answer] = await once(sending.end(), "response");
  expect(await json(answer)).toMatchObject({
    refusal: { code: "window-closed", explanation: expect.stringContaining("was not recorded") },
  });
});

test("with both running the jobs, a day closes by itself once and each mail goes once", async () => {
  await cluster.setTime("2011-06-28 12:30");
  await until(
    "the day closes",
    async () =>
      (await db().tradingDay.count({ where: { date: "2011-06-28", status: "closed", closings: 1 } })) === 1,
  );
  await until("all mail is sent", isAllMailSent);
  const totals = cluster.mail.filter(({ subject }) =>
    subject.endsWith("cumulative totals to Tue 28 Jun 2011"),
  );
  expect(totals.flatMap(({ to }) => to).sort()).toEqual(
    ["a", "b", "c"].map((id) => `trader-${id}@people.example`),
  );
  expect(new Set(cluster.mail.map(({ messageId }) => messageId)).size).toBe(cluster.mail.length);
});
