import { beforeAll, expect, test } from "vitest";
import { dec, fixed } from "@/lib/exact/decimal";
import { db } from "@/lib/platform/db";
import { calcMargin } from "@/lib/settlement/calc";
import { halfHours, issueMonth, saveMonthOfPrices, tradedRound } from "@/test/support/delivery";
import { at, baseload, trader } from "@/test/support/scenario";
import { agreeAmendment } from "../amendments/settle-amendment";
import { proposeAmendment } from "../amendments/propose-amendment";
import { reverseCover } from "../corrections/mistaken-cover";
import { listDuties } from "../duties/duties";
import { listTasks } from "../duties/list-tasks";
import { savePoolPrices } from "../pool-prices/save-pool-prices";
import { saveQuotes } from "../prices/save-quotes";
import { checkRound } from "../reports/check-round";
import { setDeliveryTerms } from "../rounds/set-delivery-terms";
import { listStatements } from "../statements/list-statements";
import { recordPayment } from "../statements/payments";
import { lodgeCover } from "../suppliers/lodge-cover";
import { issueMarginCalls, withdrawMarginCall } from "./calls";
import { getMarginDesk, getSupplierMargin } from "./get-margin";
import { returnSurplus } from "./return-surplus";
import { previewMargin, runMargin } from "./run-margin";

let round, roundId, strike;
const standing = async (when, id) =>
  (await getMarginDesk(at(when), { roundId })).standings.find(({ supplierId }) => supplierId === id);
const margin = (when) => getSupplierMargin(at(when, trader("SHORT")), { roundId });
const titles = async (when) => (await listTasks(at(when), {})).tasks.map(({ title }) => title);
const lodge = (when, amountEur) =>
  lodgeCover(at(when), {
    roundId,
    supplierId: "SHORT",
    kind: "cash",
    reference: when,
    amountEur,
    lodgedAt: when.replace(" ", "T"),
  });

beforeAll(async () => {
  // Each buys 20 MW of Baseload Q4 2011, which takes €504,646.05 of cover.
  round = await tradedRound(
    { SHORT: { coverEur: "510000" }, AMPLE: { coverEur: "5000000" } },
    baseload("10"),
  );
  ({ roundId } = round);
  strike = (await db().letter.findFirstOrThrow()).strikeEur.toFixed(2);
});

test("a run waits for the windows, and names the price or the quote that it lacks", async () => {
  await expect(runMargin(at("2011-06-28 09:00"), { roundId })).rejects.toThrow(
    /once the round’s windows are over/,
  );
  await expect(runMargin(at("2011-07-20 09:00"), { roundId })).rejects.toThrow(
    "estsem.baseload.2011-Q4: Baseload Q4 2011 has MWh left",
  );
  await expect(runMargin(at("2011-07-20 09:00"), { roundId, quotesDate: "2011-07-19" })).rejects.toThrow(
    /quotesDate: The gas price for Q4 2011 is missing/,
  );
  expect(await titles("2011-07-20 09:00")).toContain("Work out margin");
});

test("a run at the trade day's quotes finds 15% of the trade, and is recorded once, as it was previewed", async () => {
  const [desk, input] = [at("2011-07-20 09:00"), { roundId, quotesDate: "2011-06-27" }];
  const { fingerprint, positions } = await previewMargin(desk, input);
  expect(positions[1]).toMatchObject({
    exposure: fixed(dec(strike).times(44_180).times("0.15"), 2),
    call: "0.00",
  });
  await expect(runMargin(desk, { ...input, estsem: baseload("1"), fingerprint })).rejects.toThrow(
    /Review it again/,
  );
  expect([await runMargin(desk, { ...input, fingerprint }), await runMargin(desk, input)]).toMatchObject([
    { number: 1 },
    { number: 1 },
  ]);
  const duties = await listDuties(desk, { roundId });
  expect(duties.find(({ name }) => name === "Work out margin for Jul 2011")).toMatchObject({
    date: "2011-07-20",
    status: "Done",
  });
});

test("cheaper gas raises the next call by what a run at that gas price then gives", async () => {
  const { outlook } = await margin("2011-07-21 09:00");
  const gas = await db().quote.findFirstOrThrow({
    where: { date: "2011-06-27", series: "gas", contract: "2011-Q4" },
  });
  const settle = fixed(dec(gas.settle.toFixed()).times("0.8"), 2);
  await saveQuotes(at("2011-07-21 09:00"), {
    quotes: [{ date: "2011-06-27", series: "gas", contract: "2011-Q4", settle }],
  });
  const { positions } = await previewMargin(at("2011-07-21 09:00"), { roundId, quotesDate: "2011-06-27" });
  expect(outlook.gasMoves.find(({ percent }) => percent === "-20")).toMatchObject({
    exposure: positions[1].exposure,
    call: positions[1].call,
  });
  expect(Number(positions[1].call)).toBeGreaterThan(0);
});

test("a call is due on the third business day, stands out when late, and is met by the cover ledger alone", async () => {
  await runMargin(at("2011-07-28 10:00"), { roundId, estsem: baseload("60") });
  expect(await titles("2011-07-28 10:00")).toContain("Issue margin calls");
  const { call } = await standing("2011-07-28 10:00", "SHORT");
  const issue = (amountEur) =>
    issueMarginCalls(at("2011-07-28 10:00"), { roundId, calls: [{ supplierId: "SHORT", amountEur }] });
  await expect(issue("1")).rejects.toThrow(/is now €/);
  await issue(call.amountEur);
  await expect(issue(call.amountEur)).rejects.toThrow(/no further call/);
  expect((await margin("2011-08-03 23:00")).calls).toMatchObject([{ dueOn: "2011-08-03", status: "open" }]);
  expect(await titles("2011-08-04 09:00")).toContain("Chase the overdue margin call from Supplier SHORT");

  const { entryId } = await lodge("2011-08-04 10:00", call.amountEur);
  expect((await margin("2011-08-04 10:30")).calls).toMatchObject([{ status: "met-late", shortEur: "0.00" }]);
  await reverseCover(at("2011-08-04 11:00"), { roundId, entryId, reason: "It was another supplier’s" });
  await lodge("2011-08-04 11:30", "1000");
  expect((await margin("2011-08-04 12:00")).calls).toMatchObject([
    { status: "overdue", shortEur: fixed(dec(call.amountEur).minus(1000), 2) },
  ]);
  await withdrawMarginCall(at("2011-08-04 12:00"), {
    roundId,
    number: call.number,
    reason: "A price was mistyped",
  });
  expect((await margin("2011-08-04 12:00")).calls).toMatchObject([{ status: "withdrawn" }]);
});

test("receivables are the days so far, less payments, under the round's own terms", async () => {
  const desk = at("2011-11-17 10:00");
  await saveMonthOfPrices(desk, "2011-10", () => dec(strike).minus(2).toFixed());
  await savePoolPrices(desk, { periods: halfHours("2011-11-01", "2011-11-16", () => "500").slice(0, -1) });
  const { statements } = await issueMonth(desk, roundId, "2011-10");
  await recordPayment(desk, {
    number: statements[1].number,
    payer: "buyer",
    amountEur: "9800",
    paidOn: "2011-11-17",
    reference: "PART",
  });
  const delivery = {
    estsemPercent: "90",
    callRoundingEur: "10000",
    priceCaps: { "2011-11": dec(strike).plus(1).toFixed() },
  };
  await setDeliveryTerms(desk, { roundId, delivery, reason: "As the agreement has it" });
  await runMargin(desk, { roundId, estsem: baseload("50") });

  // October's €29,800 is part paid, and November's fifteen whole days earn the buyer €1 an MWh.
  const { run, position } = (await margin("2011-11-17 11:00")).chosen;
  expect([run.from, position.months.map(({ owed }) => owed)]).toEqual([
    "2011-11-16",
    ["20000.00", "-7200.00"],
  ]);
  const { trades, ...figures } = calcMargin({
    ...delivery,
    from: run.from,
    trades: position.trades,
    estsem: run.estsem,
    receivables: "12800",
    coverHeld: "511000",
  });
  expect(position).toMatchObject({ ...figures, trades });
});

test("surplus goes back through the ledger, once, and only on a run that still holds", async () => {
  const desk = at("2011-11-17 12:00");
  const { margin: before, pieces } = await standing("2011-11-17 12:00", "AMPLE");
  const input = { roundId, supplierId: "AMPLE", entryId: pieces[0].id, coverHeld: before.coverHeld };
  await expect(
    returnSurplus(desk, { ...input, amountEur: dec(before.surplus).plus("0.01").toFixed() }),
  ).rejects.toThrow(/at most the surplus/);
  const { entryId } = await returnSurplus(desk, { ...input, amountEur: "1000" });
  await expect(returnSurplus(desk, { ...input, amountEur: "1000" })).rejects.toThrow(/is now €4,999,000.00/);
  await expect(reverseCover(desk, { roundId, entryId: pieces[0].id, reason: "Mistyped" })).rejects.toThrow(
    /Reverse that return first/,
  );
  await reverseCover(desk, { roundId, entryId, reason: "Mistyped" });
  await returnSurplus(desk, { ...input, amountEur: before.surplus });
  expect((await standing("2011-11-17 12:00", "AMPLE")).margin).toMatchObject({
    surplus: "0.00",
    coverHeld: before.exposure,
  });

  await recordPayment(desk, {
    number: `${roundId}.SHORT.2011-10.S1`,
    payer: "buyer",
    amountEur: "1",
    paidOn: "2011-11-17",
    reference: "MORE",
  });
  const { call } = await standing("2011-11-17 12:00", "SHORT");
  await expect(issueMarginCalls(desk, { roundId, calls: [call] })).rejects.toThrow(/Run margin again/);
});

test("a repriced day and a new cap each bring a revised statement, and all of it verifies", async () => {
  const desk = at("2011-11-18 10:00");
  await round.confirm("2011-06-27", "Gas was mistyped", "2011-11-18 09:00");
  expect(await titles("2011-11-18 10:00")).toContain("Revise the statements for Oct 2011");
  expect((await checkRound(desk, { roundId })).cautions).toEqual([
    expect.stringMatching(/Oct 2011 has changed/),
  ]);
  await issueMonth(desk, roundId, "2011-10", "The strike was corrected");
  await setDeliveryTerms(desk, {
    roundId,
    delivery: { priceCaps: { "2011-10": "10", "2011-11": "" } },
    reason: "A cap was set",
  });
  const { statements } = await issueMonth(desk, roundId, "2011-10", "The month has a cap");
  expect(statements.map(({ version }) => version)).toEqual([3, 3]);
  expect(await checkRound(desk, { roundId })).toMatchObject({
    agrees: true,
    cautions: [],
    checked: expect.arrayContaining([
      "Recomputed from the pool prices: 6 statements, 3 margin runs and 1 call.",
    ]),
  });
});

test("an amended trade and a cancelled one bring revised statements, and expired cover stops counting", async () => {
  const desk = at("2011-11-21 10:00");
  for (const [supplierId, percent] of [
    ["AMPLE", "5"],
    ["SHORT", "0"],
  ]) {
    const amendment = {
      roundId,
      supplierId,
      date: "2011-06-27",
      percent: baseload(percent),
      reason: "Misread",
    };
    await agreeAmendment(at("2011-11-21 10:00", trader(supplierId)), await proposeAmendment(desk, amendment));
    expect(await titles("2011-11-21 10:00")).toContain("Revise the statements for Oct 2011");
    await issueMonth(desk, roundId, "2011-10", "A trade was amended");
  }
  expect(await listStatements(desk, { roundId })).toMatchObject([
    { version: 4, mwh: "7450" },
    { version: 4, mwh: "0", net: "0.00", outstanding: "9801.00" },
  ]);

  const letter = {
    kind: "letter_of_credit",
    reference: "LC",
    amountEur: "7000",
    lodgedAt: "2011-11-21T09:00",
    expiresOn: "2011-11-30",
  };
  await lodgeCover(desk, { roundId, supplierId: "SHORT", ...letter });
  expect((await margin("2011-11-30 23:00")).expiring).toMatchObject([
    { reference: "LC", leftEur: "7000.00" },
  ]);
  await runMargin(at("2011-12-01 09:00"), { roundId, estsem: baseload("50") });
  expect((await margin("2011-12-01 09:00")).chosen.position).toMatchObject({
    exposure: "-9801.00",
    coverHeld: "511000.00",
  });
  expect(await checkRound(desk, { roundId })).toMatchObject({ agrees: true, cautions: [] });
});
