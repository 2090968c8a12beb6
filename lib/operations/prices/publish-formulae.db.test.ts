import { expect, it } from "vitest";
import { formulaeOn } from "@/lib/ledger/prices/formulae";
import { db } from "@/lib/platform/db";
import { SAMPLE_FORMULAE } from "@/lib/sample-data/formulae";
import { at, baseload, openTestRound } from "@/test/support/scenario";
import { listFormulae } from "../rounds/list-formulae";
import { publishFormulae } from "./publish-formulae";

const reason = "A plant is out";
const flat = { constant: "80", terms: [] };
const formulae = { baseload: { "2011-Q4": flat } };

it("prices later trades by a new version, keeps earlier ones, and tells everyone (section 5.2)", async () => {
  const { roundId, elect, closeThrough, confirm } = await openTestRound({ A: {} });
  await elect("A", "2011-06-27 09:00", baseload("10"));
  await closeThrough("2011-06-27");
  await publishFormulae(at("2011-06-27 15:00"), { roundId, effectiveFrom: "2011-06-28", reason, formulae });
  await confirm("2011-06-27");
  await elect("A", "2011-06-28 09:00", baseload("10"));
  await closeThrough("2011-06-28");
  await confirm("2011-06-28");

  const letters = await db().letter.findMany({
    where: { pricing: { roundId } },
    include: { pricing: true },
    orderBy: { issuedAt: "asc" },
  });
  expect(letters.map(({ pricing }) => pricing.formulaVersion)).toEqual([1, 2]);
  expect(letters[1]?.strikeEur.toFixed(2)).toBe("80.00");
  expect((await formulaeOn(db(), roundId, "2011-06-28"))?.formulae.peak).toEqual(SAMPLE_FORMULAE.peak);
  const notices = await db().notice.findMany({
    where: { key: `formulae:${roundId}:2` },
    orderBy: { audience: "asc" },
  });
  expect(notices.map(({ audience, body }) => [audience, body.includes(reason)])).toEqual([
    ["A", true],
    ["regulators", true],
  ]);

  const late = { roundId, effectiveFrom: "2011-06-28", reason, formulae: SAMPLE_FORMULAE };
  await expect(publishFormulae(at("2011-06-28 19:00"), late)).rejects.toThrow("is confirmed");
  await expect(publishFormulae(at("2011-06-29 08:00"), late)).rejects.toThrow("is past");
  expect((await listFormulae(at("2011-06-28 19:00"), { roundId })).daysAhead[0]).toBe("2011-06-29");
});

it("refuses a cell that is not on offer and a day that does not trade, together", async () => {
  const { roundId } = await openTestRound({ A: {} });
  const version = { roundId, effectiveFrom: "2011-07-02", reason, formulae: { peak: { "2012-Q2": flat } } };
  await expect(publishFormulae(at("2011-06-27 15:00"), version)).rejects.toMatchObject({
    problems: [
      { field: "formulae.peak.2012-Q2", message: "Peak Q2 2012 is not on offer" },
      { field: "effectiveFrom", message: "Sat 2 Jul 2011 is not a trading day of this round" },
    ],
  });
});

it("makes no version of a retry", async () => {
  const { roundId } = await openTestRound({ A: {} });
  const version = {
    roundId,
    effectiveFrom: "2011-06-28",
    reason,
    formulae,
    ranges: { gas: { low: "0.5", high: "0.9" } },
  };
  const desk = at("2011-06-27 15:00");
  expect(await Promise.all([publishFormulae(desk, version), publishFormulae(desk, version)])).toEqual([
    { version: 2 },
    { version: 2 },
  ]);
});

it("withdraws a version that is yet to begin when the formulae in force are published again", async () => {
  const { roundId } = await openTestRound({ A: {} });
  const desk = at("2011-06-27 15:00");
  await publishFormulae(desk, { roundId, effectiveFrom: "2011-07-04", reason, formulae });
  await publishFormulae(desk, {
    roundId,
    effectiveFrom: "2011-06-28",
    reason: "The plant is back",
    formulae: SAMPLE_FORMULAE,
  });

  expect((await formulaeOn(db(), roundId, "2011-07-04"))?.formulae).toEqual(SAMPLE_FORMULAE);
  const { versions } = await listFormulae(desk, { roundId });
  expect(versions.map(({ version, days }) => [version, days.length])).toEqual([
    [3, 15],
    [2, 0],
    [1, 1],
  ]);
});
