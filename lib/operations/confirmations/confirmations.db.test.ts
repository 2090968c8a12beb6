import { describe, expect, test } from "vitest";
import { drawLetters } from "@/lib/ledger/letters/draw-letters";
import { db } from "@/lib/platform/db";
import { sampleQuotes } from "@/lib/sample-data/market";
import { at, baseload, openTestRound, SECOND_DESK_USER, trader } from "@/test/support/scenario";
import { getDay } from "../days/get-day";
import { approvePrices } from "../prices/approve-prices";
import { saveQuotes } from "../prices/save-quotes";
import { acceptLetters } from "./accept-letters";
import { confirmDay } from "./confirm-day";
import { answerCorrection, askCorrection } from "./corrections";
import { getLetterPdf } from "./letter-pdf";
import { getLetter, listTrades } from "./read-letters";

const MW = { baseload: { "2011-Q4": "200", "2012-Q1": "100" } };

/** Rounds share their quotes, so each test trades on a date of its own. */
async function closedDay(date, options = {}) {
  const round = await openTestRound({ A: { mw: MW }, B: { mw: MW } }, options);
  await round.elect("A", `${date} 09:00`, { baseload: { "2011-Q4": "40", "2012-Q1": "10" } });
  await round.elect("B", `${date} 09:01`, baseload("10"));
  await round.closeThrough(date);
  const desk = at(`${date} 18:00`);
  const day = { roundId: round.roundId, date };
  return {
    ...round,
    desk,
    day,
    prices: async () => (await getDay(desk, day)).prices,
    quote: (quote) => saveQuotes(desk, { quotes: [{ date, ...quote }] }),
    letters: async () => (await listTrades(desk, day)).map(({ letter }) => letter),
  };
}

describe("confirming a day", () => {
  test("issues each trade one letter, numbered per supplier, however often it is asked", async () => {
    const { roundId, desk, confirm, letters } = await closedDay("2011-06-27");
    expect(await confirm("2011-06-27")).toEqual({ letters: 3 });
    expect(await confirm("2011-06-27")).toEqual({ letters: 0 });
    expect((await letters()).map(({ number }) => number)).toEqual([
      `${roundId}.A.0001`,
      `${roundId}.A.0002`,
      `${roundId}.B.0001`,
    ]);
    const { document, strike } = await getLetter(desk, { number: `${roundId}.A.0001` });
    expect(Object.fromEntries(document.blocks[0].facts)).toMatchObject({
      Buyer: "Supplier A",
      Product: "Baseload: every hour",
      Quarter: "Q4 2011, 1 Oct 2011 to 31 Dec 2011",
      Percentage: "25% of the eligibility of 200.000 MW",
      Quantity: "50.000 MW, 110,450 MWh",
      "Strike price": expect.stringContaining(`€${strike.strike}/MWh`),
      Adjustments: expect.stringContaining("asked for 40%. The daily maximum here is 25%, section 6.1."),
    });
  });

  test("never uses another day's gas or rates, and names what is missing", async () => {
    const { desk, day, prices } = await closedDay("2011-06-28");
    await saveQuotes(desk, {
      quotes: [
        ...sampleQuotes("2011-06-27"),
        ...sampleQuotes(day.date).filter(({ series }) => series !== "gbp"),
      ],
    });
    await expect(confirmDay(desk, { ...day, fingerprint: (await prices()).fingerprint })).rejects.toThrow(
      "The sterling exchange rate is missing",
    );
  });

  test("takes only the prices that were reviewed, and wants odd quotes checked", async () => {
    const { desk, day, prices, quote } = await closedDay("2011-06-30");
    await saveQuotes(desk, { quotes: sampleQuotes(day.date) });
    const reviewed = await prices();
    await quote({ series: "gas", contract: "2011-Q4", settle: "0.67" });
    await expect(confirmDay(desk, { ...day, fingerprint: reviewed.fingerprint })).rejects.toThrow(
      "changed since you reviewed",
    );
    const { fingerprint, warnings } = await prices();
    expect(warnings[0]).toContain("It may be in pounds");
    await expect(confirmDay(desk, { ...day, fingerprint })).rejects.toMatchObject({
      problems: [{ field: "warningsChecked" }],
    });
  });

  test("can need a second person, whose approval lapses with the prices", async () => {
    const { desk, day, prices, quote, confirm } = await closedDay("2011-07-01", {
      requiresPriceApproval: true,
    });
    const approve = async (context) =>
      approvePrices(context, { ...day, fingerprint: (await prices()).fingerprint });
    const second = at("2011-07-01 18:00", SECOND_DESK_USER);
    await expect(confirm(day.date)).rejects.toThrow("A second person must approve");
    await expect(approve(desk)).rejects.toThrow("You entered version 1 of the formulae and 12 quotes");
    await approve(second);
    await quote({ series: "usd", settle: "1.4400" });
    await expect(confirm(day.date)).rejects.toThrow("A second person must approve");
    await approve(second);
    expect(await confirm(day.date)).toEqual({ letters: 3 });
  });
});

describe("a corrected quote", () => {
  test("supersedes only the letters whose strike moves, and the old PDF stays as issued", async () => {
    const { roundId, desk, day, confirm, letters, quote } = await closedDay("2011-07-04");
    await confirm(day.date);
    await drawLetters();
    const before = await letters();
    const old = { number: before[1].number };
    const issued = await getLetterPdf(desk, old);
    expect((await quote({ series: "gas", contract: "2012-Q1", settle: "75.00" })).staleDays).toEqual([day]);
    expect(await letters()).toEqual(before);
    await expect(confirm(day.date)).rejects.toMatchObject({ problems: [{ field: "reason" }] });

    expect(await confirm(day.date, "Gas was mistyped")).toEqual({ letters: 1 });
    const after = await letters();
    expect([after[0], after[2]]).toEqual([before[0], before[2]]);
    expect(after[1]).toMatchObject({ number: `${roundId}.A.0003`, version: 2 });
    expect(after[1].strikeEur).not.toBe(before[1].strikeEur);
    expect((await getLetter(desk, old)).status).toBe("superseded");
    expect(await getLetterPdf(desk, old)).toEqual(issued);
    await expect(db().letter.update({ where: old, data: { pdf: new Uint8Array(1) } })).rejects.toThrow(
      "never rewritten",
    );
    await expect(
      acceptLetters(at("2011-07-05 09:00", trader("A")), { roundId, numbers: [old.number] }),
    ).rejects.toThrow("has been superseded");
  });

  test("of carbon reaches a later day that fell back on it", async () => {
    const { desk, day, confirm } = await closedDay("2011-07-07");
    await saveQuotes(desk, { quotes: sampleQuotes("2011-07-06") });
    await confirm(day.date);
    const { staleDays } = await saveQuotes(desk, {
      quotes: [{ date: "2011-07-06", series: "carbon", contract: "2012-12", settle: "17.00" }],
    });
    expect(staleDays).toEqual([day]);
  });

  test("is no correction if only its trailing zeros differ", async () => {
    const { day, confirm, quote } = await closedDay("2011-07-08");
    await confirm(day.date);
    expect(await quote({ series: "gbp", settle: "0.893200" })).toEqual({ changed: 0, staleDays: [] });
  });
});

test("a supplier queries a letter, the desk answers and the supplier accepts; a rival can do none of it", async () => {
  const { roundId, desk, day, confirm } = await closedDay("2011-07-11");
  await confirm(day.date);
  const number = `${roundId}.A.0001`;
  const [own, rival] = ["A", "B"].map((id) => at("2011-07-13 09:00", trader(id)));
  for (const attempt of [
    () => getLetter(rival, { number }),
    () => getLetterPdf(rival, { number }),
    () => acceptLetters(rival, { roundId, numbers: [number] }),
    () => askCorrection(rival, { roundId, number, message: "?" }),
  ]) {
    await expect(attempt()).rejects.toMatchObject({ code: "not-found" });
  }

  await askCorrection(own, { roundId, number, message: "Is the coal price right?" });
  const { status, requests } = await getLetter(own, { number });
  expect(status).toBe("correction-asked");
  await answerCorrection(desk, { roundId, requestId: requests[0].id, answer: "It is." });
  await acceptLetters(own, { roundId, numbers: [number] });
  expect(await getLetter(own, { number })).toMatchObject({
    status: "accepted",
    requests: [{ reply: { answer: "It is." } }],
  });
});
