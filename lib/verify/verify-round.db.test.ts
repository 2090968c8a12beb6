import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { priceDay } from "@/lib/ledger/prices/price-day";
import { loadRound } from "@/lib/ledger/rounds/load-round";
import { approvePrices } from "@/lib/operations/prices/approve-prices";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { checkDatabase } from "@/lib/operations/reports/check-database";
import { checkRound } from "@/lib/operations/reports/check-round";
import { exportRoundFile } from "@/lib/operations/reports/export-round-file";
import { createRound } from "@/lib/operations/rounds/save-round";
import { addParticipants, removeParticipant } from "@/lib/operations/suppliers/commands";
import { db } from "@/lib/platform/db";
import { sampleQuotes } from "@/lib/sample-data/market";
import { runCommand, temporaryFolder } from "@/test/support/desk";
import { playEventfulRound } from "@/test/support/eventful-round";
import { rewrite } from "@/test/support/round-file";
import { at, baseload, openTestRound, REGULATOR, SECOND_DESK_USER } from "@/test/support/scenario";
import { verifyRound } from "./verify-round";

const regulator = at("2011-07-25 09:00", REGULATOR);

async function download(roundId: string) {
  return new TextDecoder().decode((await exportRoundFile(regulator, { roundId })).bytes);
}

const onTheWay: Awaited<ReturnType<typeof verifyRound>>[] = [];
let text: string;

beforeAll(async () => {
  await playEventfulRound(async (roundId) => {
    text = await download(roundId);
    onTheWay.push(await verifyRound(JSON.parse(text)));
  });
});

/** The first difference once the file is changed, or null if it still passes. */
async function differenceAfter(change: (file: any) => void, held: string[] = []) {
  const file = JSON.parse(text);
  change(file);
  const verdict = await verifyRound(file, held).catch((error) => {
    if (error.name !== "InputError") throw error;
    return { agrees: false as const, difference: error.message };
  });
  return verdict.agrees ? null : verdict.difference;
}

describe("an honest file", () => {
  it("passes at every step of a round: days open, reopened, revised, unpriced, stale and repriced", () => {
    expect(onTheWay.filter((verdict) => !verdict.agrees)).toEqual([]);
    const actions = JSON.parse(text).log.round.entries.map(({ action }: any) => action);
    expect(actions.filter((action: string) => action === "election.revised")).toHaveLength(2);
    expect(onTheWay.at(-1)).toMatchObject({
      checked: expect.arrayContaining([
        "Recomputed by the rules: 17 elections, 12 trades, 60 strike prices, 15 letters and 9 reports.",
      ]),
    });
  });

  it("points out a day whose quote is corrected, only until it is repriced", () => {
    expect(onTheWay.flatMap((verdict) => (verdict.agrees ? verdict.cautions : []))).toEqual([
      "A quote for Mon 27 Jun 2011 has been corrected, and the desk has yet to reprice that day.",
    ]);
  });
});

type Path = string[];

function pathsIn(value: unknown, path: Path = []): Path[] {
  if (typeof value !== "object" || value === null) return [path];
  return [path, ...Object.entries(value).flatMap(([key, inner]) => pathsIn(inner, [...path, key]))];
}

/** Each field's last occurrence, counting every record, line and cell of a kind as one. */
function fieldsOf(file: unknown): Path[] {
  const all = pathsIn(file).slice(1);
  const kindOf = (path: Path) => path.join(".").replace(/\b(\d{4}-Q\d|\d+|baseload|mid-merit|peak)\b/g, "*");
  return [...new Map(all.map((path) => [kindOf(path), path])).values()];
}

function parentOf(file: any, path: Path): [any, string] {
  return [path.slice(0, -1).reduce((value, key) => value[key], file), path.at(-1)!];
}

function altered(value: unknown): unknown {
  if (typeof value === "number") return value + 1;
  if (typeof value === "boolean") return !value;
  if (typeof value === "string")
    return /\d/.test(value)
      ? value.replace(/\d(?=\D*$)/, (digit) => String((Number(digit) + 1) % 10))
      : `${value}x`;
  if (value === null) return "x";
  return Array.isArray(value) ? [...value, value.at(-1) ?? {}] : { ...value, extra: "1" };
}

describe("a changed file", () => {
  it(
    "fails whichever field is changed, and whatever is added to a record or a list",
    { timeout: 600_000 },
    async () => {
      const fields = fieldsOf(JSON.parse(text));
      const unnoticed = [];
      for (const field of fields) {
        const difference = await differenceAfter((file) => {
          const [parent, key] = parentOf(file, field);
          parent[key] = altered(parent[key]);
        });
        if (!difference) unnoticed.push(field.join("."));
      }
      expect(fields.length).toBeGreaterThan(300);
      expect(unnoticed).toEqual([]);
    },
  );

  it("fails when the first or the last record of any kind is removed, the log's too", async () => {
    const { inputs, results, log } = JSON.parse(text);
    const lists = {
      inputs,
      results,
      "log.round": { entries: log.round.entries },
      "log.desk": { entries: log.desk.entries },
    };
    const records = Object.entries(lists).flatMap(([part, sections]) =>
      Object.keys(sections)
        .filter((name) => sections[name].length > 0)
        .flatMap((name) => ["0", "-1"].map((index) => [...part.split("."), name, index])),
    );
    const unnoticed = [];
    for (const record of records) {
      const difference = await differenceAfter((file) => {
        const [list, index] = parentOf(file, record);
        list.splice(Number(index), 1);
      });
      if (!difference) unnoticed.push(record.join("."));
    }
    expect(records).toHaveLength(30);
    expect(unnoticed).toEqual([]);
  });

  it.each<[(file: any) => unknown, RegExp]>([
    [
      (file) => (file.inputs.elections[1].percent.baseload["2011-Q4"] = "34"),
      /^Election \S+, percent.baseload.2011-Q4: the file has "34", but the log has "33.5"\.$/,
    ],
    [
      (file) => (file.results.trades[0].mw = "3.301"),
      /^Trade R1.A.20110627.BL2011Q4, mw: the file has "3.301", but the log and the rules give "3.300"\.$/,
    ],
    [
      (file) => (file.inputs.quotes[0].settle = "1"),
      /^Quote 2011-06-27 gas 2011-Q4, settle: the file has "1", but the log has "70.1"\.$/,
    ],
    [
      (file) => file.results.letters.push({ ...file.results.letters[0], number: "R1.A.0099" }),
      /^Letter R1.A.0099 is in the file, but/,
    ],
    [(file) => file.log.round.entries.pop(), /^The R1 log should end at entry \d+, but ends at/],
    [
      (file) => (file.log.desk.entries[2].actorName = "Someone"),
      /^Entry 3 of the desk log \(supplier.created\) does not match its hash/,
    ],
    [(file) => (file.formatVersion = 4), /^formatVersion: is 4, and this DC Desk reads versions 1 to 3$/],
  ])("names the first difference (%#)", async (change, message) => {
    expect(await differenceAfter(change)).toMatch(message);
  });
});

describe("a log that is rewritten with new hashes", () => {
  it.each<[string, (data: any) => unknown, RegExp]>([
    [
      "election.received",
      (data) => (data.refusal = "empty"),
      /refusal: the log has "empty", but the rules give "window-closed"/,
    ],
    [
      "election.received",
      (data) => (data.bar = "papers"),
      /bar: the log has "papers", but the rules give null/,
    ],
    ["election.received", (data) => (data.percent = "all"), /\(election.received\)\. percent: /],
    [
      "election.revised",
      (data) => (data.refusal = null),
      /\(election.revised\)\. Election \S+, lines.0: the log has nothing/,
    ],
    [
      "day.closed",
      (data) => (data.trades[0].mw = "3.301"),
      /Trade R1.A.20110627.BL2011Q4, mw: the log has "3.301"/,
    ],
    ["day.closed", (data) => data.trades.pop(), /makes a trade in Baseload Q4 2011, which the log lacks/],
    ["day.closed", (data) => data.trades.push(data.trades[0]), /follows from no election/],
    [
      "day.confirmed",
      (data) => (data.strikes.peak["2012-Q1"] = "1.00"),
      /Prices of 2011-06-27, strikes.peak.2012-Q1: the log has "1.00"/,
    ],
    ["day.confirmed", (data) => (data.market.gbpPerEur = "0.9"), /market.gbpPerEur: the log has "0.9"/],
    ["day.confirmed", (data) => (data.letters[0].strikeEur = "1.00"), /Letter R1.A.0001, strikeEur/],
    ["day.confirmed", (data) => data.letters.pop(), /has no letter at its strike/],
    ["day.confirmed", (data) => (data.approvedBy = "Nobody"), /approvedBy: the log has "Nobody"/],
    ["pool.published", (data) => (data.poolMw.baseload["2011-Q4"] = "1.0"), /The pool, baseload.2011-Q4/],
    [
      "baseline.changed",
      (data) => (data.terms.baselineChanges[0].from = "2011-06-27"),
      /lines.0.cover: the log has/,
    ],
    ["report.issued", (data) => (data.fingerprint = "0"), /Report 1 is not as it was issued/],
  ])(
    "fails if %s no longer follows from the rules, though later superseded (%#)",
    async (action, edit, message) => {
      expect(await differenceAfter((file) => rewrite(file.log.round, action, edit))).toMatch(message);
    },
  );

  it("fails if the quotes behind a confirmation are rewritten", async () => {
    const change = (file: any) =>
      rewrite(file.log.desk, "quotes.saved", (data) => (data.quotes[0].settle = "1"));
    expect(await differenceAfter(change)).toMatch(
      /The desk log, which holds the quotes and prices, is no longer what it was/,
    );
  });

  it("is caught by a hash that someone holds, even when it is consistent in itself", async () => {
    const held = JSON.parse(text).inputs.elections[0].auditHash;
    const forge = (file: any) => {
      const before = file.log.round.entries.map(({ hash }: any) => hash);
      rewrite(file.log.round, "cover.lodged", (_data, entry) => (entry.actorName = "Someone else"));
      for (const record of [...file.inputs.elections, ...file.results.reports])
        record.auditHash = file.log.round.entries[before.indexOf(record.auditHash)].hash;
    };
    expect(await differenceAfter(() => {}, [held])).toBeNull();
    expect(await differenceAfter(forge)).toBeNull();
    expect(await differenceAfter(forge, [held])).toMatch(`The hash ${held} is not in this log`);
  });
});

describe("dc-desk verify", () => {
  const file = path.join(temporaryFolder(), "round.json");
  afterAll(() => rmSync(path.dirname(file), { recursive: true }));
  const verify = (content: string, ...flags: string[]) => {
    writeFileSync(file, content);
    return runCommand(["verify", file, ...flags], {
      DC_DESK_DATA_DIR: path.join(path.dirname(file), "none"),
    });
  };

  it("exits 0, 1 for a difference, and 2 for what is no round file", async () => {
    const held = JSON.parse(text).results.reports[0].auditHash;
    expect(await verify(`\uFEFF${text}`, "--hash", held.toUpperCase())).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("(report.issued), made at"),
    });
    expect(await verify(text.replace('"mw":"3.300"', '"mw":"3.301"'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('the file has "3.301"'),
    });
    expect(await verify(text.slice(0, -9))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("cut short"),
    });
    expect(await verify("[]")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("not a round file"),
    });
    expect(await verify(text, "--hash", "abc")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--hash: must be a whole hash"),
    });
  });

  it("checks a file with no database code", async () => {
    const { metafile } = await build({
      entryPoints: ["lib/verify/verify-round.ts"],
      bundle: true,
      write: false,
      metafile: true,
      platform: "node",
    });
    expect(
      Object.keys(metafile.inputs).filter((input) => /prisma|\/pg|platform\/(?!hash)/.test(input)),
    ).toEqual([]);
  });
});

describe("the desk's own database", () => {
  it("passes with a draft, a removed supplier and prices that a second person approved", async () => {
    await createRound(at("2011-06-24 12:00"), { id: "DRAFT", name: "A draft" });
    await addParticipants(at("2011-06-24 12:00"), { roundId: "DRAFT", supplierIds: ["A", "B"] });
    await removeParticipant(at("2011-06-24 12:01"), { roundId: "DRAFT", supplierId: "A" });
    const { roundId, elect, closeThrough, confirm } = await openTestRound(
      { A: {} },
      { requiresPriceApproval: true },
    );
    const { auditHash } = await elect("A", "2011-06-30 09:00", baseload("5"));
    const date = "2011-06-30";
    await closeThrough(date);
    await saveQuotes(at(`${date} 17:00`), { quotes: sampleQuotes(date) });
    const { fingerprint } = await priceDay(db(), await loadRound(db(), roundId), date);
    await approvePrices(at(`${date} 17:30`, SECOND_DESK_USER), { roundId, date, fingerprint });
    await confirm(date);
    expect(await checkDatabase([auditHash])).toMatchObject(
      ["The desk's log", "Round DRAFT", "Round R1", "Round R2"].map((subject) => [subject, { agrees: true }]),
    );
  });

  it("shows a table that was changed behind the log", async () => {
    await db().participant.updateMany({
      where: { roundId: "R1", supplierId: "LATE" },
      data: { creditCoverOn: "2011-06-01" },
    });
    expect(await checkRound(regulator, { roundId: "R1" })).toEqual({
      agrees: false,
      difference: 'Supplier LATE, creditCoverOn: the file has "2011-06-01", but the log has null.',
    });
  });

  it("names a pasted hash that is not whole", async () => {
    await expect(checkRound(regulator, { roundId: "R1", hashes: "abc" })).rejects.toThrow(
      'hashes: "abc" must be a whole hash',
    );
  });
});
