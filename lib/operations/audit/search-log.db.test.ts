import { beforeAll, expect, it } from "vitest";
import { db } from "@/lib/platform/db";
import { ACCENTED_NAME } from "@/test/support/eventful-round";
import { at, baseload, openTestRound, REGULATOR, trader } from "@/test/support/scenario";
import { exportLog } from "./export-log";
import { getLogChoices } from "./get-log-choices";
import { getLogEntry } from "./get-log-entry";
import { searchLog } from "./search-log";

const regulator = at("2011-07-25 09:00", REGULATOR);
const chain = "R1";
let lateHash: string;

beforeAll(async () => {
  const { elect } = await openTestRound({ A: { name: ACCENTED_NAME }, B: { name: 'The "100%" Company' } });
  for (let minute = 10; minute < 60; minute += 1) await elect("A", `2011-06-27 09:${minute}`, baseload("5"));
  // Still the 27th in UTC.
  lateHash = (await elect("B", "2011-06-28 00:30", baseload("5"))).auditHash;
});

const count = async (filter: object) => (await searchLog(regulator, { chain, ...filter })).count;

it("pages a chain newest first, and gives the last page for one past the end", async () => {
  const first = await searchLog(regulator, { chain });
  expect(first).toMatchObject({ count: 60, pages: 2, entries: { length: 50 } });
  expect(first.entries[0]).toMatchObject({
    sequence: 60,
    summary: expect.stringMatching(
      /^Trader of B entered election \S+ for The "100%" Company, which was refused: .*window/,
    ),
  });
  expect(await searchLog(regulator, { chain, page: "9" })).toMatchObject({
    page: 2,
    entries: { length: 10, 9: { sequence: 1 } },
  });
});

it("filters by action, person and Irish date, and ignores blanks", async () => {
  expect(await count({ action: "election.received", person: "", from: "" })).toBe(51);
  expect(await count({ person: "trader-B" })).toBe(1);
  expect(await count({ from: "2011-06-27", to: "2011-06-27" })).toBe(50);
  expect(await count({ from: "2011-06-28" })).toBe(1);
  expect((await getLogChoices(regulator, { chain })).people.map(({ id }) => id)).toEqual([
    "desk-1",
    "trader-A",
    "trader-B",
  ]);
});

it("takes searched text literally, in any letter case", async () => {
  const found = (text: string) => count({ chain: "desk", text });
  expect(await Promise.all(["ó SÚILLEABHÁIN & łukasz <", '"100%"', "%", "_", "\\"].map(found))).toEqual([
    1, 1, 1, 0, 0,
  ]);
});

it("finds a hash from its start, in whichever chain", async () => {
  expect(await count({ chain: "desk", action: "other", hash: lateHash.slice(0, 8).toUpperCase() })).toBe(1);
  await expect(count({ hash: "xyz" })).rejects.toThrow("hash: must be a hash");
  expect(await getLogEntry(regulator, { hash: lateHash })).toMatchObject({ sequence: 60, intact: true });
});

it("exports every match, oldest first", async () => {
  const { bytes } = await exportLog(regulator, { chain, action: "election.received", format: "csv" });
  const lines = new TextDecoder().decode(bytes).trim().split("\r\n");
  expect(lines).toHaveLength(52);
  expect(lines.at(-1)).toContain(
    `R1,60,2011-06-27T23:30:00.000Z,Trader of B,trader-B,election.received,${lateHash}`,
  );
});

it("is closed to suppliers", async () => {
  for (const read of [searchLog, getLogChoices, getLogEntry, exportLog]) {
    const input = { chain, hash: lateHash, format: "csv" } as const;
    await expect(read(at("2011-07-25 09:00", trader("B")), input)).rejects.toMatchObject({
      code: "forbidden",
    });
  }
});

it("has the database refuse to update, delete or empty the log", async () => {
  await expect(db().auditEntry.updateMany({ data: { actorName: "Someone" } })).rejects.toThrow(
    "never rewritten",
  );
  await expect(db().auditEntry.deleteMany({ where: { hash: lateHash } })).rejects.toThrow("never rewritten");
  await expect(db().$executeRaw`TRUNCATE "AuditEntry"`).rejects.toThrow("never rewritten");
  expect(await count({})).toBe(60);
});
