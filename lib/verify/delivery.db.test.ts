import { beforeAll, expect, test } from "vitest";
import { canonicalJson } from "@/lib/exact/canonical";
import { issueMarginCalls } from "@/lib/operations/margin/calls";
import { getMarginDesk } from "@/lib/operations/margin/get-margin";
import { runMargin } from "@/lib/operations/margin/run-margin";
import { correctPoolPrice, savePoolPrices } from "@/lib/operations/pool-prices/save-pool-prices";
import { exportRoundFile } from "@/lib/operations/reports/export-round-file";
import { recordPayment } from "@/lib/operations/statements/payments";
import { halfHours, issueMonth, saveMonthOfPrices, tradedRound } from "@/test/support/delivery";
import { at, baseload } from "@/test/support/scenario";
import { entryHash, GENESIS_HASH } from "./chain";
import { verifyRound } from "./verify-round";

let text;

beforeAll(async () => {
  const desk = at("2011-11-03 10:00");
  const { roundId } = await tradedRound({ A: { coverEur: "510000" } }, baseload("10"));
  await savePoolPrices(desk, { periods: halfHours("2010-01-01", "2010-01-31", () => "77.123") });
  await saveMonthOfPrices(desk, "2011-10", () => "60");
  await issueMonth(desk, roundId, "2011-10");
  await correctPoolPrice(desk, {
    start: "2011-10-31T23:30:00Z",
    minutes: 30,
    price: "90",
    reason: "Republished",
  });
  const [{ number }] = (await issueMonth(desk, roundId, "2011-10", "Republished")).statements;
  await recordPayment(desk, {
    number,
    payer: "buyer",
    amountEur: "500",
    paidOn: "2011-11-03",
    reference: "PART",
  });
  await runMargin(desk, { roundId, quotesDate: "2011-06-28", estsem: baseload("30") });
  await issueMarginCalls(desk, {
    roundId,
    calls: [(await getMarginDesk(desk, { roundId })).standings[0].call],
  });
  text = new TextDecoder().decode((await exportRoundFile(desk, { roundId })).bytes);
});

async function differenceAfter(change) {
  const file = JSON.parse(text);
  change(file);
  return (await verifyRound(file)).difference ?? null;
}

test("an honest file passes, and has the prices of its own months only", async () => {
  expect(await differenceAfter(() => {})).toBeNull();
  expect(JSON.parse(text).delivery.poolPrices).toHaveLength(32);
  expect(text).not.toContain("77.123");
});

test.each([
  [
    ({ poolPrices }) => (poolPrices[3].periods[5][2] = "61"),
    /^.*Pool prices 2011-10-04 1 are not in the file as the desk log/,
  ],
  [
    ({ poolPrices }) => poolPrices.push({ date: "2011-11-01", version: 1, periods: [] }),
    /does not follow from the log/,
  ],
  [
    ({ statements }) => (statements[0].figures.trades[0].toSeller = "1.00"),
    /^Statement R1.A.2011-10.S1, figures.trades.0.toSeller/,
  ],
  [({ statements }) => (statements[1].figures.revision.difference = "1.00"), /revision.difference/],
  [({ payments }) => (payments[0].amountEur = "-5000.00"), /^Payment .*amountEur/],
  [({ marginRuns }) => (marginRuns[0].estsem.peak["2011-Q4"] = "1"), /^Margin run 1, estsem.peak/],
  [({ marginPositions }) => (marginPositions[0].receivables = "0.00"), /receivables/],
  [({ marginCalls }) => (marginCalls[0].dueOn = "2011-11-30"), /^Margin call R1.A.M1, dueOn/],
  [({ marginCalls }) => marginCalls.pop(), /follows from the log, but is not in the file/],
])("a changed record is named (%#)", async (change, difference) => {
  expect(await differenceAfter(({ delivery }) => change(delivery))).toMatch(difference);
});

test("so is a file without its delivery", async () => {
  expect(await differenceAfter((file) => delete file.delivery)).toMatch(
    /Pool prices 2011-10-01 1 are not in the file/,
  );
});

test.each([
  [
    "statements.issued",
    (data) => (data.statements[0].netEur = "0.00"),
    /Statements for 2011-10, 0.netEur: the log has "0.00"/,
  ],
  [
    "margin.called",
    (data) => (data.amountEur = "50000.00"),
    /Margin call R1.A.M1, amountEur: the log has "50000.00"/,
  ],
])("a log rewritten at %s, with new hashes, fails by the rules", async (action, change, difference) => {
  const rewrite = ({ log: { round } }) => {
    const entry = round.entries.findLast((one) => one.action === action);
    const data = JSON.parse(entry.data);
    change(data);
    entry.data = canonicalJson(data);
    round.head.hash = round.entries.reduce(
      (before, one) => (one.hash = entryHash(before, { ...one, chain: round.chain })),
      GENESIS_HASH,
    );
  };
  expect(await differenceAfter(rewrite)).toMatch(difference);
});
