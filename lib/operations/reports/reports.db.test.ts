import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { db } from "@/lib/platform/db";
import { openSheets } from "@/lib/files/open-file";
import { Canvas } from "@/lib/files/pdf/canvas";
import { REPORT_FORMATS, REPORT_NAMES } from "@/lib/reports/formats";
import {
  ACCENTED_NAME,
  FORMULA_NAME,
  keyFax,
  playEventfulRound,
  reportUnpriced,
} from "@/test/support/eventful-round";
import { at, baseload, openTestRound, REGULATOR, trader } from "@/test/support/scenario";
import { reopenDay } from "../days/reopen-day";
import { createRound } from "../rounds/save-round";
import { updateSupplier } from "../suppliers/save-supplier";
import { getAdjustments } from "./adjustments";
import { checkRound } from "./check-round";
import { getCoverUse } from "./cover-use";
import { exportReport } from "./export-report";
import { exportRoundFile } from "./export-round-file";
import { getDailyReport } from "./get-daily-report";
import { getSummaryReport } from "./get-summary-report";
import { listReports } from "./list-reports";
import { getPriceHistory } from "./price-history";
import { getTradeRegister } from "./trade-register";

const regulator = at("2011-07-25 09:00", REGULATOR);
const roundId = "R1";
const date = "2011-06-27";
const CELL = { product: "baseload", quarter: "2011-Q4" };

beforeAll(() => playEventfulRound().then(() => {}));

describe("the daily report", () => {
  it("gives cumulative MW, each supplier's volumes and a price for every cell, traded or not", async () => {
    const { figures } = await getDailyReport(regulator, { roundId, date: "2011-06-28" });
    expect(figures.volumes).toMatchObject([
      { supplierId: "A", ...CELL, percent: "33.00", mw: "3.300", mwh: "7289.7" },
      { supplierId: "B", ...CELL, percent: "30.00", mw: "6.000" },
      { supplierId: "C", ...CELL, percent: "3.00", mw: "6.000" },
    ]);
    expect(figures.dayMw.baseload?.["2011-Q4"]).toBe("15.300");
    expect(figures.cumulativeMw).toMatchObject({
      baseload: { "2011-Q4": "50.600" },
      peak: { "2012-Q1": "0.000" },
    });
    expect(Object.values(figures.pricing!.strikesEur).flatMap(Object.values)).toHaveLength(10);
    expect(figures.pricing?.fallbacks).toEqual([
      "Coal lacks a bid or an ask for Q3 2012, so Q2 2012 is used.",
    ]);
  });

  it("gets a new numbered version for each correction, which says what changed", async () => {
    const version = (version: number) => getDailyReport(regulator, { roundId, date, version });
    const [unpriced, reclosed, priced, repriced] = await Promise.all([
      version(1),
      version(2),
      version(3),
      version(4),
    ]);
    expect(repriced.versions.map(({ reference }) => reference)).toEqual([
      "R1.R001",
      "R1.R002",
      "R1.R003",
      "R1.R005",
    ]);
    expect(unpriced).toMatchObject({ figures: { pricing: null }, changes: [], strikes: {} });
    expect(reclosed.changes).toContainEqual({
      figure: "B, Baseload Q4 2011: quantity (MW)",
      before: "8.000",
      after: "14.000",
    });
    expect(repriced.changes[0]).toEqual({
      figure: "Baseload Q4 2011: ESTSEM price (€/MWh)",
      before: priced.strikes.baseload?.["2011-Q4"]?.strike,
      after: repriced.strikes.baseload?.["2011-Q4"]?.strike,
    });
    expect(repriced.changes).toHaveLength(4);
    await expect(version(5)).rejects.toThrow("There is no such version of this report.");
  });

  it("carries its own log entry's hash, which regulators are sent", async () => {
    const { issue } = await getDailyReport(regulator, { roundId, date, version: 1 });
    expect(await db().auditEntry.findUnique({ where: { hash: issue!.auditHash } })).toMatchObject({
      action: "report.issued",
    });
    const notices = await db().notice.findMany({
      where: { kind: "report", body: { contains: issue!.auditHash } },
    });
    expect(notices).toMatchObject([
      { audience: "regulators", body: expect.stringContaining("not priced yet") },
    ]);
    const day = await db().tradingDay.findFirstOrThrow({ where: { roundId, date } });
    expect(day.reportedAt?.toISOString()).toBe(issue?.issuedAt);
  });

  it("is not issued again unchanged, and is for a later day whose totals have moved", async () => {
    const { roundId, closeThrough } = await openTestRound({ C: {} });
    await closeThrough("2011-06-28");
    for (const day of [date, "2011-06-28", date]) await reportUnpriced(roundId, day, "2011-06-28 13:00");
    expect(await db().report.count({ where: { roundId } })).toBe(2);

    await reopenDay(at("2011-06-28 15:00"), { roundId, date, reason: "A fax was found" });
    await keyFax(roundId, "C", "2011-06-27T09:00", "2011-06-28 15:05", baseload("10"));
    const statuses = async (when: string) =>
      (await listReports(at(when), { roundId })).days.slice(0, 5).map(({ status }) => status);
    expect(await statuses("2011-06-29 09:00")).toEqual([
      "correcting",
      "unpriced",
      "trading",
      "ahead",
      "ahead",
    ]);
    await closeThrough(date);
    expect(await statuses("2011-06-30 14:01")).toEqual([
      "unpriced",
      "unpriced",
      "overdue",
      "awaited",
      "ahead",
    ]);
    expect((await getDailyReport(regulator, { roundId, date: "2011-06-28" })).changes).toEqual([
      { figure: "Baseload Q4 2011: cumulative (MW)", before: "0.000", after: "20.000" },
    ]);
  });

  it("is provisional until it is issued, counting open days and their shares so far", async () => {
    const entrants = Object.fromEntries(["X", "Y", "Z"].map((id) => [id, { newEntrant: true }]));
    const { roundId, elect } = await openTestRound({ C: { mw: baseload("100") }, ...entrants });
    await elect("C", "2011-07-11 09:00", baseload("25"));
    for (const id of ["X", "Y"]) await elect(id, "2011-07-20 09:00", baseload("25"));
    for (const id of ["X", "Y", "Z"]) await elect(id, "2011-07-21 09:00", baseload("25"));
    const report = await getDailyReport(regulator, { roundId, date: "2011-07-21" });
    expect(report).toMatchObject({
      issue: null,
      figures: { pricing: null, cumulativeMw: baseload("100.009") },
    });
    expect(report.figures.volumes.map(({ percent }) => percent)).toEqual(["16.67", "16.67", "16.67"]);
    const file = await exportReport(regulator, {
      roundId,
      name: "daily",
      date: "2011-07-21",
      format: "xlsx",
    });
    expect(file.name).toBe(`${roundId}-daily-2011-07-21-provisional.xlsx`);
    for (const sheet of sheetsOf(file.bytes))
      expect(sheet).toContain("Provisional: this is not an issued report");
  });
});

describe("the registers", () => {
  it("lists trades with UTC time, delivery dates, load type and notional at the current strike", async () => {
    const { bytes } = await exportReport(regulator, {
      roundId,
      name: "trades",
      format: "csv",
      date,
      supplierId: "B",
    });
    const { strikes } = await getDailyReport(regulator, { roundId, date });
    const strike = strikes.baseload!["2011-Q4"]!.strike;
    const cents = (30926n * BigInt(strike.replace(".", ""))).toString();
    expect(csvRows(bytes).slice(1)).toEqual([
      [
        "R1.B.20110627.BL2011Q4",
        date,
        ACCENTED_NAME,
        "Baseload",
        "2011-10-01",
        "2011-12-31",
        "14.000",
        "30926.000",
        strike,
        cents.replace(/..$/, ".$&"),
        "2011-06-27T07:45:00.000Z",
        "R1.B.0003",
      ],
    ]);
    expect(await getTradeRegister(regulator, { roundId, latest: 2 })).toMatchObject({
      count: 12,
      trades: [{ supplierId: "B" }, { supplierId: "NEW" }],
    });
  });

  it("gives the cause of each refusal and each adjustment", async () => {
    const { adjustments } = await getAdjustments(regulator, { roundId, date });
    expect(
      adjustments.map(({ supplierId, refusal, line }) => [supplierId, refusal ?? line?.adjustments.join()]),
    ).toEqual([
      ["A", "window-closed"],
      ["A", "whole-percent"],
      ["A", "already-elected"],
      ["B", "already-elected"],
      ["C", "daily-maximum,credit"],
      ["LATE", "not-eligible"],
    ]);
  });

  it("gives cover lodged, used and left, net of reversals", async () => {
    const { suppliers } = await getCoverUse(regulator, { roundId });
    // 18 MW × 2,209 h × €76.15 × 15%, then 6 MW at the new baseline of €80.
    expect(suppliers.find(({ supplierId }) => supplierId === "C")).toMatchObject({
      lodgedEur: "800000.00",
      usedEur: "613229.45",
      leftEur: "186770.55",
      scaledBack: 1,
      ledger: { length: 4 },
    });
  });

  it("keeps superseded prices in the history, marked so", async () => {
    const { prices } = await getPriceHistory(regulator, { roundId });
    expect(prices).toHaveLength(60);
    expect(
      new Set(prices.filter(({ superseded }) => superseded).map((price) => `${price.date} ${price.version}`)),
    ).toEqual(new Set([`${date} 1`]));
  });
});

it("issues the summary with the last day's report, showing take-up and both kinds of residue", async () => {
  const { issue, figures } = await getSummaryReport(regulator, { roundId });
  expect(issue).toMatchObject({ reference: "R1.R009", version: 1 });
  expect(figures.cells[0]).toEqual({
    ...CELL,
    offeredMw: "235.001",
    initialMw: "54.000",
    poolMw: "181.0",
    supplementalPercent: "100.01",
    supplementalMw: "181.019",
    leftMw: "-0.018",
    residuePercent: "0.01",
  });
  expect(figures.takeUp[0]).toMatchObject({
    supplierId: "A",
    initialPercent: "100",
    initialMw: "10.000",
    residueMw: "-0.001",
  });
});

function csvRows(bytes: Uint8Array) {
  return Papa.parse<string[]>(new TextDecoder().decode(bytes), { delimiter: ",", skipEmptyLines: true }).data;
}

function sheetsOf(bytes: Uint8Array) {
  return Object.entries(unzipSync(bytes)).flatMap(([path, xml]) =>
    path.includes("worksheets/") ? strFromU8(xml) : [],
  );
}

describe("downloads", () => {
  it.each(REPORT_NAMES.filter((name) => name !== "prices"))(
    "keep awkward names as text in every format: %s",
    async (name) => {
      const file = async (format: "csv" | "xlsx" | "pdf") =>
        (await exportReport(regulator, { roundId, name, format, date })).bytes;
      // The apostrophe stops a spreadsheet from running the name as a formula.
      expect(csvRows(await file("csv")).flat()).toEqual(
        expect.arrayContaining([`'${FORMULA_NAME}`, ACCENTED_NAME]),
      );

      const workbook = await file("xlsx");
      const cells = JSON.stringify(openSheets(workbook, {}));
      for (const supplier of [FORMULA_NAME, ACCENTED_NAME]) expect(cells).toContain(JSON.stringify(supplier));
      expect(sheetsOf(workbook).join()).not.toContain("<f>");
      expect(sheetsOf(workbook).join()).toMatch(/<c r="\w+" s="\d+"><v>\d+\.\d+<\/v>/);

      const write = vi.spyOn(Canvas.prototype, "write");
      await file("pdf");
      expect(write.mock.calls.map(([lines]) => lines.join(" "))).toEqual(
        expect.arrayContaining([FORMULA_NAME, ACCENTED_NAME]),
      );
      write.mockRestore();
    },
  );

  it("give an issued version the same bytes after a supplier is renamed", async () => {
    const files = (when: string) =>
      Promise.all(
        REPORT_FORMATS.map((format) =>
          exportReport(at(when), { roundId, name: "daily", date, version: "3", format }),
        ),
      );
    const before = await files("2011-07-25 09:00");
    await updateSupplier(at("2011-07-26 09:00"), { id: "C", name: "A new name" });
    expect(await files("2011-07-27 09:00")).toEqual(before);
    expect(await checkRound(regulator, { roundId })).toMatchObject({ agrees: true });
  });

  it("name what is wrong with a request", async () => {
    await expect(exportReport(regulator, { roundId, name: "daily", format: "csv" })).rejects.toThrow(
      "date: is required",
    );
    await expect(
      exportReport(regulator, { roundId, name: "daily", format: "doc" as "csv", version: "x" }),
    ).rejects.toThrow("format: must be one of pdf, xlsx, csv\nversion: must be a whole number");
    await expect(getDailyReport(regulator, { roundId, date: "2011-07-02" })).rejects.toThrow(
      "There is no such trading day.",
    );
  });
});

it("shows a supplier none of it, and a regulator nothing of a draft", async () => {
  await createRound(at("2011-06-24 12:00"), { id: "DRAFT", name: "A draft" });
  const reads = [
    listReports,
    getDailyReport,
    getSummaryReport,
    getTradeRegister,
    getAdjustments,
    getCoverUse,
    getPriceHistory,
    exportReport,
    exportRoundFile,
    checkRound,
  ];
  const input = { roundId, date, name: "trades", format: "csv" } as const;
  for (const read of reads) {
    await expect(read(at("2011-07-25 09:00", trader("A")), input)).rejects.toMatchObject({
      code: "forbidden",
    });
    await expect(read(regulator, { ...input, roundId: "DRAFT" })).rejects.toMatchObject({
      code: "not-found",
    });
  }
});

it("has the database refuse to change or delete an issued report", async () => {
  await expect(db().report.updateMany({ data: { content: {} } })).rejects.toThrow("never rewritten");
  await expect(db().report.deleteMany()).rejects.toThrow("never rewritten");
});
