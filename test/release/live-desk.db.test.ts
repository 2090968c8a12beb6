import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { drawLetters } from "@/lib/ledger/letters/draw-letters";
import { mailNotices } from "@/lib/ledger/notices/mail-notices";
import { priceDay } from "@/lib/ledger/prices/price-day";
import { loadRound } from "@/lib/ledger/rounds/load-round";
import { signInWithPassword } from "@/lib/operations/accounts/sign-in-with-password";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { exportRoundFile } from "@/lib/operations/reports/export-round-file";
import { takeBackup } from "@/lib/platform/backup/take-backup";
import { closeDb, db } from "@/lib/platform/db";
import { withConnection } from "@/lib/platform/postgres/connect";
import { appliedMigrations, readMigrations } from "@/lib/platform/postgres/migrate";
import { sampleQuotes } from "@/lib/sample-data/market";
import { verifyRound } from "@/lib/verify/verify-round";
import { COMMANDS } from "@/lib/web/commands";
import { newVisitor, PASSWORD, stageOf } from "../support/accounts";
import { callApi } from "../support/api";
import { temporaryFolder } from "../support/desk";
import { at, baseload, trader } from "../support/scenario";
import { startSmtp } from "../support/smtp";
import { expectDatabaseToVerify, restored, storedDatabase, storedFile, unzipped, upgrade } from "./stored";

const roundId = "R1";
const roundFile = JSON.parse(unzipped("round-file.json.gz"));
const folder = temporaryFolder();
let untouched: string;

beforeAll(async () => {
  untouched = await storedDatabase("live");
});
afterAll(async () => {
  await closeDb();
  fs.rmSync(folder, { recursive: true });
});

const query = (url: string, sql: string) =>
  withConnection(url, async (client) => (await client.query(sql)).rows);

/** Every value in the release's columns. Later versions may add tables and columns, but change none of these. */
async function releasedValues(url: string) {
  const [{ sql }] = await query(
    untouched,
    `SELECT string_agg(format('SELECT %L AS name, md5(ROW(%s)::text) FROM %I', name, columns, name), ' UNION ALL ') AS sql
     FROM (SELECT table_name AS name, string_agg(quote_ident(column_name), ',' ORDER BY ordinal_position) AS columns
           FROM information_schema.columns WHERE table_schema = 'public' AND table_name !~ '^_' GROUP BY 1) tables`,
  );
  return query(url, `${sql} UNION ALL SELECT 'job', id::text FROM pgboss.job ORDER BY 1, 2`);
}

function elect(supplierId: string, when: string, percent: string) {
  return COMMANDS.submitElection(at(when, trader(supplierId)), {
    roundId,
    percent: baseload(percent),
    idempotencyKey: `${supplierId}-${when.slice(0, 10)}`,
    declarationAccepted: true,
  });
}

/** With only the fields that the release's commands had. */
async function finishDay(date: string, today = date) {
  await COMMANDS.closeDay(at(`${today} 11:30`), { roundId, date });
  await saveQuotes(at(`${today} 17:00`), { quotes: sampleQuotes(date) });
  const { fingerprint } = await priceDay(db(), await loadRound(db(), roundId), date);
  await COMMANDS.confirmDay(at(`${today} 18:00`), { roundId, date, fingerprint, warningsChecked: true });
}

test("the released migrations are unchanged, and come first", async () => {
  const released = await withConnection(untouched, appliedMigrations);
  expect(released).toHaveLength(2);
  expect(readMigrations().slice(0, 2)).toMatchObject(released);
});

test("the release's round file verifies under the rules that it was made with, unless it is changed", async () => {
  expect(await verifyRound(roundFile)).toMatchObject({ agrees: true });
  const changed = unzipped("round-file.json.gz").replace('"mw":"13.200"', '"mw":"13.300"');
  expect(await verifyRound(JSON.parse(changed))).toMatchObject({ agrees: false });
});

describe.each([
  ["database", () => storedDatabase("live")],
  ["backup", () => restored(storedFile("live.backup"))],
])("the release's %s", (name, open) => {
  let url: string;

  beforeAll(async () => {
    url = await open();
    await upgrade(url);
  });

  test("opens with every value as it was, and verifies", async () => {
    expect(await releasedValues(url)).toEqual(await releasedValues(untouched));
    await expectDatabaseToVerify();
  });

  test("keeps its passwords and API tokens", async () => {
    const session = await signInWithPassword(newVisitor(), { email: "one@a.example", password: PASSWORD });
    expect(await stageOf(session)).toBe("ready");
    const secret = fs.readFileSync(storedFile("api-token.txt"), "utf8");
    const { body } = await callApi({ secret }, `/rounds/${roundId}/trades`);
    expect(body.items.map(({ mw }) => mw).sort()).toEqual(["10.800", "13.200"]);
  });

  test("sends the mail that was waiting, but not to someone who already had it, and keeps what was refused", async () => {
    const smtp = await startSmtp();
    vi.stubEnv("SMTP_URL", smtp.url);
    await mailNotices();
    vi.unstubAllEnvs();
    await smtp.stop();
    const recipients = smtp.received.flatMap(({ to }) => to).sort();
    expect(recipients).toEqual(["one@a.example", "two@a.example", "two@a.example"]);
    expect(
      await db().outboundMail.count({ where: { status: "stopped", user: { email: "gone@b.example" } } }),
    ).toBe(8);
  });

  test("finishes its round, which verifies as a database, a round file and a new backup", async () => {
    const request = await db().correctionRequest.findFirstOrThrow();
    const answer = { roundId, requestId: request.id, answer: "The fax says 70%." };
    await COMMANDS.answerCorrection(at("2011-06-30 10:05"), answer);
    await finishDay("2011-06-29", "2011-06-30");
    await finishDay("2011-06-30");
    await elect("A", "2011-07-01 09:00", "50");
    await finishDay("2011-07-01");
    await COMMANDS.publishPool(at("2011-07-04 09:00"), { roundId });
    await elect("A", "2011-07-18 09:00", "10");
    await elect("NEW", "2011-07-18 09:01", "20");
    await finishDay("2011-07-18");
    await drawLetters();

    // E's fax rests on reversed cover and its day was still open, so it may be decided again. D's was confirmed.
    const trades = await db().trade.findMany({ where: { supplierId: { not: "E" } } });
    expect(trades.map(({ date, supplierId, mw }) => `${date} ${supplierId} ${mw}`).sort()).toEqual([
      "2011-06-27 A 13.2",
      "2011-06-27 B 14",
      "2011-06-28 C 18",
      "2011-06-28 D 20",
      "2011-06-29 A 10.8",
      "2011-06-30 A 6",
      // The last 25% of its 40 MW. That leaves a pool of 260 MW less 72.
      "2011-07-01 A 10",
      "2011-07-18 A 18.8",
      "2011-07-18 NEW 37.6",
    ]);
    expect(await db().letter.count({ where: { pdf: null } })).toBe(0);
    await expectDatabaseToVerify();

    // A hash that a regulator took from the old file is still in the log.
    const { bytes } = await exportRoundFile(at("2011-07-19 09:00"), { roundId });
    const finished = JSON.parse(new TextDecoder().decode(bytes));
    expect(await verifyRound(finished, [roundFile.log.round.head.hash])).toMatchObject({ agrees: true });

    await takeBackup(url, path.join(folder, name));
    await upgrade(await restored(path.join(folder, name)));
    await expectDatabaseToVerify();
  });
});
