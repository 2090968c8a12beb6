import { extractText } from "unpdf";
import { beforeAll, describe, expect, it } from "vitest";
import { dec, fixed, sum } from "@/lib/exact/decimal";
import { db } from "@/lib/platform/db";
import { halfHours, issueMonth, saveMonthOfPrices, tradedRound } from "@/test/support/delivery";
import { at, REGULATOR, trader } from "@/test/support/scenario";
import { listDuties } from "../duties/duties";
import { listTasks } from "../duties/list-tasks";
import { getHoldingsDelivery } from "../holdings/get-delivery";
import { getPoolPriceDay } from "../pool-prices/get-pool-prices";
import { correctPoolPrice, savePoolPrices, withdrawPoolPrices } from "../pool-prices/save-pool-prices";
import { checkRound } from "../reports/check-round";
import { startUpload } from "../uploads/start-upload";
import { storeUpload } from "../uploads/store-upload";
import { downloadStatement } from "./download-statement";
import { getDeliveryMonth } from "./get-month";
import { getStatement, getTradeWorking } from "./get-statement";
import { issueStatements } from "./issue-statements";
import { listDeliveryMonths, listStatements } from "./list-statements";
import { recordPayment, reversePayment } from "./payments";
import { answerStatementQuery, queryStatement } from "./queries";

const desk = at("2011-11-03 10:00");
const buyer = at("2011-11-03 11:00", trader("A"));
const month = "2011-10";
const titles = async (context = desk) => (await listTasks(context, {})).tasks.map(({ title }) => title);
let round, roundId, number, strike;

beforeAll(async () => {
  // A buys 10 MW of baseload, and B 10 MW of peak.
  const mw = (product) => ({ mw: { [product]: { "2011-Q4": "100" } } });
  round = await tradedRound(
    { A: mw("baseload"), B: mw("peak") },
    { baseload: { "2011-Q4": "10" }, peak: { "2011-Q4": "10" } },
  );
  ({ roundId } = round);
  number = `${roundId}.A.${month}.S1`;
  strike = (await db().letter.findFirstOrThrow({ where: { trade: { supplierId: "A" } } })).strikeEur.toFixed(
    2,
  );
});

describe("pool prices", () => {
  const file = (name, ...rows) => ({
    name,
    bytes: Buffer.from(["start,minutes,price", ...rows, ""].join("\n")),
  });

  it("from several files are previewed by the Irish day, and stored as one upload", async () => {
    const files = [
      file("a.csv", "2011-09-01T22:00:00Z,60,10", "2011-09-01T23:00:00Z,60,20"),
      file("b.csv", "2011-09-01T23:00:00Z,60,20.0"),
    ];
    const upload = await startUpload(desk, { kind: "pool_prices", files });
    expect(upload.preview).toMatchObject({
      added: 2,
      changed: 0,
      warnings: [expect.stringMatching(/2 days will still have gaps/)],
    });
    expect(await db().poolPriceDay.count()).toBe(0);
    await storeUpload(desk, { uploadId: upload.id });
    expect((await getPoolPriceDay(desk, { date: "2011-09-02" })).periods).toEqual([
      { start: "2011-09-01T23:00:00Z", minutes: 60, price: "20" },
    ]);
  });

  it("keep the rest of a longer period when part of it is corrected, and every version", async () => {
    await correctPoolPrice(desk, {
      start: "2011-09-01T23:30:00Z",
      minutes: 30,
      price: "25",
      reason: "Republished",
    });
    const { periods, versions } = await getPoolPriceDay(desk, { date: "2011-09-02" });
    expect(periods.map(({ minutes, price }) => [minutes, price])).toEqual([
      [15, "20"],
      [15, "20"],
      [30, "25"],
    ]);
    expect(versions.map(({ periods: own }) => own.length)).toEqual([3, 1]);
    await withdrawPoolPrices(desk, { first: "2011-09-01", last: "2011-09-02", reason: "Wrong days" });
    expect(await getPoolPriceDay(desk, { date: "2011-09-02" })).toMatchObject({ version: 3, periods: [] });
  });

  it.each([
    [
      [
        ["2011-09-05T10:00:00Z", 30, "1"],
        ["2011-09-05T10:00:00Z", 30, "2"],
      ],
      /has two prices/,
    ],
    [
      [
        ["2011-09-05T10:00:00Z", 60, "1"],
        ["2011-09-05T10:30:00Z", 30, "1"],
      ],
      /two lengths/,
    ],
    [[["2011-09-05T10:30:00Z", 60, "1"]], /periods.0.start/],
    [[["2011-11-05T10:00:00Z", 60, "1"]], /no day-ahead auction has reached/],
  ])("%j are refused whole", async (rows, cause) => {
    const periods = rows.map(([start, minutes, price]) => ({ start, minutes, price }));
    await expect(savePoolPrices(desk, { periods })).rejects.toThrow(cause);
    expect(await db().poolPriceDay.count({ where: { date: { gte: "2011-09-05" } } })).toBe(0);
  });
});

describe("a month", () => {
  it("is stopped by a missing price, which is named", async () => {
    await savePoolPrices(desk, { periods: halfHours("2011-10-01", "2011-10-31", () => "60").slice(1) });
    const { obstacles } = await getDeliveryMonth(desk, { roundId, month });
    expect(obstacles).toEqual([expect.stringContaining("1 Oct 2011, 00:00 to 00:30")]);
    await expect(issueStatements(desk, { roundId, month, fingerprint: "none" })).rejects.toThrow(/missing/);
    expect(await getDeliveryMonth(desk, { roundId, month })).toMatchObject({ issued: false });
  });

  it("is not issued if a price moves after its review", async () => {
    await saveMonthOfPrices(desk, month, () => "61");
    const { fingerprint } = await getDeliveryMonth(desk, { roundId, month });
    await saveMonthOfPrices(desk, month, () => "60");
    for (const seen of [{ fingerprint }, { reviewed: fingerprint }])
      await expect(issueStatements(desk, { roundId, month, ...seen })).rejects.toThrow(/changed since/);
    expect(await getDeliveryMonth(desk, { roundId, month })).toMatchObject({ statements: [] });
    expect(await titles()).toContain("Issue statements for Oct 2011");
  });

  it("is issued once, however often it is sent", async () => {
    const { fingerprint } = await getDeliveryMonth(desk, { roundId, month });
    expect((await issueStatements.review(desk, { roundId, month })).fingerprint).toBe(fingerprint);
    const request = { roundId, month, fingerprint, idempotencyKey: "October" };
    await Promise.all([issueStatements(desk, request), issueStatements(desk, request)]);
    await expect(issueStatements(desk, { roundId, month, fingerprint })).rejects.toThrow(
      "once a month has been issued",
    );
    const net = fixed(dec(60).minus(strike).times(7450), 2);
    expect(await listStatements(buyer, {})).toMatchObject([
      { number, mwh: "7450", net, outstanding: net, dueOn: "2011-11-10", status: "due" },
    ]);
    expect(await db().notice.count({ where: { kind: "statement", audience: "A" } })).toBe(1);
    const duties = await listDuties(desk, { roundId });
    expect(duties.find(({ name }) => name.includes("Oct 2011") && name.includes("statements"))).toMatchObject(
      { date: "2011-11-07", status: "Done" },
    );
  });

  it("opens down to the day and the period, on screen and in its downloads", async () => {
    const { figures } = await getStatement(buyer, { number });
    const { days, periods } = await getTradeWorking(buyer, {
      number,
      tradeId: figures.trades[0].id,
      date: "2011-10-30",
    });
    expect([days.length, periods.length, fixed(sum(days.map(({ net }) => net)), 2)]).toEqual([
      31,
      50,
      figures.net,
    ]);
    const csv = Buffer.from((await downloadStatement(buyer, { number, format: "csv" })).bytes).toString();
    const nets = csv
      .trim()
      .split("\r\n")
      .slice(1)
      .map((line) => line.split(",").at(-1));
    expect([nets.length, fixed(sum(nets), 2)]).toEqual([1490, figures.net]);
    const { text } = await extractText(new Uint8Array((await downloadStatement(buyer, { number })).bytes), {
      mergePages: true,
    });
    expect(text).toMatch(/Statement for Oct 2011.*The buyer pays the seller/s);
    await expect(getStatement(at("2011-11-03 11:00", trader("B")), { number })).rejects.toMatchObject({
      code: "not-found",
    });
  });

  it("is paid, with a mistyped payment reversed and a repeated or excessive one refused", async () => {
    const owed = (await getStatement(desk, { number })).net.slice(1);
    const payment = { number, payer: "buyer", amountEur: "100", paidOn: "2011-11-03", reference: "T1" };
    const { paymentId } = await recordPayment(desk, payment);
    await expect(recordPayment(desk, payment)).rejects.toThrow(/reference: is already recorded/);
    await expect(recordPayment(desk, { ...payment, payer: "seller" })).rejects.toThrow(
      /more than the seller owes/,
    );
    await expect(recordPayment(desk, { ...payment, amountEur: owed })).rejects.toThrow(
      /more than the buyer owes/,
    );
    await reversePayment(desk, { paymentId, reason: "Mistyped" });
    await expect(reversePayment(desk, { paymentId, reason: "Again" })).rejects.toMatchObject({
      code: "conflict",
    });
    await recordPayment(desk, { ...payment, amountEur: owed });
    const months = await listDeliveryMonths(at("2011-11-11 09:00", REGULATOR), { roundId });
    expect(months[0]).toMatchObject({ status: "Overdue", statements: 2, overdue: 1 });
    expect(await getStatement(buyer, { number })).toMatchObject({ status: "paid", outstanding: "0.00" });
  });

  it("is queried, and a corrected price revises only the statements that it changes", async () => {
    await queryStatement(buyer, { number, message: "03:00 on the 5th looks low." });
    expect(await titles()).toContain(`Answer a query on ${number}`);
    const before = await getStatement(buyer, { number });
    await answerStatementQuery(desk, { queryId: before.queries[0].id, answer: "It was." });
    await correctPoolPrice(desk, {
      start: "2011-10-05T02:00:00Z",
      minutes: 30,
      price: "160",
      reason: "Republished",
    });
    expect(await titles()).toContain("Revise the statements for Oct 2011");
    await expect(issueMonth(desk, roundId, month)).rejects.toThrow(/reason: is required/);

    const { statements, stale } = await issueMonth(desk, roundId, month, "A price was republished");
    expect([stale, statements.map(({ version, outstanding }) => [version, outstanding])[0]]).toEqual([
      false,
      [2, "500.00"],
    ]);
    expect(statements[1].version).toBe(1);
    expect((await getStatement(buyer, statements[0])).figures.revision).toMatchObject({
      supersedes: number,
      difference: "500.00",
    });
    expect(await getStatement(buyer, { number })).toMatchObject({
      status: "superseded",
      figures: before.figures,
    });
    const { periods } = await getTradeWorking(buyer, {
      number,
      tradeId: before.figures.trades[0].id,
      date: "2011-10-05",
    });
    expect(new Set(periods.map(({ price }) => price))).toEqual(new Set(["60"]));
    await expect(db().statement.update({ where: { number }, data: { netEur: 0 } })).rejects.toThrow(
      /never rewritten/,
    );
  });

  it("shows in holdings, beside the month so far and what is left", async () => {
    await savePoolPrices(desk, {
      periods: halfHours("2011-11-01", "2011-11-02", () => dec(strike).plus(1).toFixed()),
    });
    const [{ net }] = await listStatements(buyer, {});
    expect(await getHoldingsDelivery(buyer, {})).toMatchObject([
      {
        settledEur: net,
        settledMwh: "7450",
        soFarEur: "480.00",
        soFarThrough: "2011-11-02",
        leftMwh: "14160",
        estsemDate: "2011-06-28",
      },
    ]);
  });

  it("verifies", async () => {
    expect(await checkRound(desk, { roundId })).toMatchObject({ agrees: true });
  });
});
