import { strFromU8, unzipSync } from "fflate";
import { extractText } from "unpdf";
import { beforeAll, expect, test } from "vitest";
import { dec, fixed, sum } from "@/lib/exact/decimal";
import { getLetterPdf } from "@/lib/operations/confirmations/letter-pdf";
import { getPriceSeries } from "@/lib/operations/days/get-price-series";
import { getPriceGuide } from "@/lib/operations/elections/get-price-guide";
import { getReceiptPdf } from "@/lib/operations/elections/get-receipt-pdf";
import { getHoldings } from "@/lib/operations/holdings/get-holdings";
import { exportOwnLetters, exportOwnStatement, exportOwnTrades } from "@/lib/operations/reports/export-own";
import { exportReport } from "@/lib/operations/reports/export-report";
import { priceOwnQuotes } from "@/lib/rules/indicative";
import { cellsOnOffer, DEFAULT_TERMS } from "@/lib/rules/terms";
import { sampleQuotes } from "@/lib/sample-data/market";
import { at, baseload, openTestRound, REGULATOR, trader } from "@/test/support/scenario";

const NOW = "2011-06-29 10:00";
const own = at(NOW, trader("A"));
const pdfText = async ({ bytes }) => (await extractText(new Uint8Array(bytes), { mergePages: true })).text;
let first, second, receipt;

// A buys 50 MW priced in each of two rounds and 20 MW unpriced. Today's elections are sealed.
beforeAll(async () => {
  first = await openTestRound({ A: {}, B: {} });
  second = await openTestRound({ A: {} });
  receipt = await first.elect("A", "2011-06-27 09:00", baseload("25"));
  await first.elect("B", "2011-06-27 09:00", baseload("3"));
  await first.closeThrough("2011-06-27");
  await first.confirm("2011-06-27");
  await first.elect("A", "2011-06-28 09:00", baseload("10"));
  await first.closeThrough("2011-06-28");
  await second.elect("A", "2011-06-28 09:00", baseload("25"));
  await second.closeThrough("2011-06-28");
  await second.confirm("2011-06-28");
  for (const id of ["A", "B"]) await first.elect(id, "2011-06-29 09:00", baseload("7"));
});

test("holdings add up the supplier's own final days, across rounds or in one", async () => {
  const { items, trades } = await getHoldings(own, {});
  const strikes = sum(trades.flatMap(({ letter }) => letter?.strikeEur ?? []));
  expect(items).toEqual([
    {
      ...{
        product: "baseload",
        quarter: "2011-Q4",
        tradeCount: 3,
        mw: "120.000",
        mwh: "265080",
        unpricedMwh: "44180",
      },
      notionalEur: fixed(strikes.times(110450), 2),
      averageStrikeEur: fixed(strikes.div(2), 2),
    },
  ]);
  expect((await getHoldings(own, { roundId: second.roundId })).items[0].mw).toBe("50.000");
  await expect(getHoldings(at(NOW, trader("B")), { roundId: second.roundId })).rejects.toMatchObject({
    code: "not-found",
  });
});

test("the history has final days only, and is the same for a regulator", async () => {
  const { roundId } = first;
  const days = await getPriceSeries(own, { roundId });
  expect(
    days.map((day) => [day.date, day.cumulativeMw.baseload["2011-Q4"], day.strikesEur !== null]),
  ).toEqual([
    ["2011-06-27", "56.000", true],
    ["2011-06-28", "76.000", false],
  ]);
  expect(await getPriceSeries(at(NOW, REGULATOR), { roundId })).toEqual(days);
});

test("a trader who types the evening's quotes gets the evening's strikes, and one who types none the last", async () => {
  const guide = await getPriceGuide(own, { roundId: first.roundId, date: "2011-06-28" });
  const cells = cellsOnOffer(DEFAULT_TERMS);
  expect(priceOwnQuotes(guide, cells, []).pricesEur).toEqual(guide.latest.strikesEur);

  const evening = (await getPriceGuide(own, { roundId: second.roundId, date: "2011-06-29" })).latest;
  const typed = sampleQuotes("2011-06-28").flatMap(({ series, contract, settle, bid, ask }) => {
    const value = settle ?? (bid && ask && fixed(dec(bid).plus(ask).div(2), 2));
    return value ? { series, contract, value } : [];
  });
  const priced = priceOwnQuotes(guide, cells, typed);
  expect(priced.pricesEur.peak).toEqual(evening.strikesEur.peak);
  expect(priced.pricesEur.peak).not.toEqual(guide.latest.strikesEur.peak);
  expect(
    priceOwnQuotes(guide, cells, [{ series: "gbp", contract: "", value: "1.12" }]).warnings[0],
  ).toContain("inverted");
});

test("the trades export is the supplier's own lines of the regulator's", async () => {
  const request = { roundId: first.roundId, format: "csv" };
  const mine = strFromU8((await exportOwnTrades(own, request)).bytes);
  const theirs = await exportReport(at(NOW, REGULATOR), { ...request, name: "trades", supplierId: "A" });
  expect(mine).toBe(strFromU8(theirs.bytes));
  expect(mine.trim().split("\n")).toHaveLength(3);
});

test("the zip holds the supplier's letters as issued, and no rival's", async () => {
  const files = unzipSync((await exportOwnLetters(own, { roundId: first.roundId })).bytes);
  const letter = await getLetterPdf(own, { number: `${first.roundId}.A.0001` });
  expect(files).toEqual({ [letter.name]: new Uint8Array(letter.bytes) });
});

test("the receipt on paper has its reference, time and hash, and an unfinished round's statement says so", async () => {
  const text = await pdfText(await getReceiptPdf(own, { reference: receipt.reference }));
  for (const fact of [receipt.reference, "09:00:00.000", receipt.auditHash]) expect(text).toContain(fact);
  const statement = await pdfText(await exportOwnStatement(own, { roundId: first.roundId, format: "pdf" }));
  expect(statement).toContain("Provisional");
  expect(statement).toContain("154,630.000 MWh");
  expect(statement).not.toContain("Supplier B");
});
