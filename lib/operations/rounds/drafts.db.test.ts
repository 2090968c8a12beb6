import { beforeAll, describe, expect, it } from "vitest";
import { db } from "@/lib/platform/db";
import { gridEntries, makeGrid } from "@/lib/rules/cells";
import { DEFAULT_TERMS } from "@/lib/rules/terms";
import { SAMPLE_FORMULAE } from "@/lib/sample-data/formulae";
import { sampleQuotes } from "@/lib/sample-data/market";
import { prepareInstallation } from "@/lib/sample/prepare-installation";
import { at, baseload, openTestRound, REGULATOR, trader } from "@/test/support/scenario";
import { publishFormulae } from "../prices/publish-formulae";
import { saveQuotes } from "../prices/save-quotes";
import { addParticipants } from "../suppliers/add-participants";
import { listParticipants } from "../suppliers/list-participants";
import { createSupplier } from "../suppliers/save-supplier";
import { setEligibility } from "../suppliers/set-eligibility";
import { computeBaseline } from "./compute-baseline";
import { getRound } from "./get-round";
import { listRounds } from "./list-rounds";
import { openRound } from "./open-round";
import { getOpeningChecklist } from "./opening-checklist";
import { createRound, updateRound } from "./save-round";

const desk = at("2011-06-20 12:00");
const formula = { constant: "70", terms: [] };

async function missing(roundId: string, context = desk) {
  const items = await getOpeningChecklist(context, { roundId });
  return Object.fromEntries(
    items.filter((item) => item.missing.length > 0).map((item) => [item.key, item.missing]),
  );
}

beforeAll(async () => {
  await prepareInstallation("live");
  await createSupplier(desk, { id: "ASH", name: "Ash Energy" });
  await createSupplier(desk, { id: "ELM", name: "Elm Power" });
});

describe("a draft", () => {
  it("is refused with every fault of its terms at once, and nothing is stored", async () => {
    const terms = {
      window: { first: "2011-06-25", last: "2011-07-19" },
      holidays: ["2011-07-22"],
      deadlines: { final: "10:00" },
    };
    await expect(createRound(desk, { id: "BAD", name: "", terms })).rejects.toMatchObject({
      problems: [
        { field: "name", message: "is required" },
        { field: "terms.supplementalWindow.first", message: expect.stringContaining("may not overlap") },
        { field: "terms.window.first", message: "Sat 25 Jun 2011 is not a business day" },
        { field: "terms.supplementalWindow.last", message: "Fri 22 Jul 2011 is not a business day" },
        { field: "terms.deadlines.final", message: "must not be before elections close" },
      ],
    });
    expect(await db().round.count({ where: { id: "BAD" } })).toBe(0);
  });

  it.each([
    [
      { window: { first: "2011-06-27", last: "2011-06-29", days: [] } },
      "terms.window.days",
      "must have at least one trading day",
    ],
    [{ quotePlaces: { gas: 11 } }, "terms.quotePlaces.gas", "must be a whole number from 0 to 10"],
    [
      { offeredMw: { peak: { "2012-Q2": "5" } } },
      "terms.offeredMw.peak.2012-Q2",
      "Peak Q2 2012 is not on offer",
    ],
  ])("refuses %j", async (terms, field, message) => {
    await expect(createRound(desk, { id: "BAD", name: "Bad", terms })).rejects.toMatchObject({
      problems: [{ field, message }],
    });
  });

  it("runs a window of chosen days from the first of them to the last", async () => {
    const window = {
      first: "2011-06-27",
      last: "2011-07-11",
      days: ["2011-07-05", "2011-06-28", "2011-07-05"],
    };
    await createRound(desk, { id: "chosen", name: "Chosen days", terms: { window } });
    expect((await getRound(desk, { roundId: "CHOSEN" })).terms.window).toEqual({
      first: "2011-06-28",
      last: "2011-07-05",
      days: ["2011-06-28", "2011-07-05"],
    });
    await expect(createRound(desk, { id: "Chosen", name: "Again" })).rejects.toThrow(
      "CHOSEN is already the code of a round",
    );
  });

  it("copies who takes part, and none of their papers, eligibility or cover", async () => {
    const earlier = await openTestRound({ OAK: { newEntrant: true }, YEW: {} });
    await createRound(desk, { id: "COPY", name: "Copy", copySuppliersFrom: earlier.roundId });
    const { standings } = await listParticipants(desk, { roundId: "COPY" });
    expect(standings.map(({ supplierId }) => supplierId)).toEqual(["OAK", "YEW"]);
    for (const standing of standings) {
      expect(standing).toMatchObject({
        coverLodgedEur: "0.00",
        papers: { newEntrant: false, masterAgreementOn: null },
      });
      expect(standing.holdUps).toContain("No eligibility is recorded");
    }
    await expect(
      createRound(desk, { id: "LOST", name: "Lost", copySuppliersFrom: "NONE" }),
    ).rejects.toMatchObject({ code: "not-found" });
  });

  it("is hidden from regulators and from its own suppliers", async () => {
    await createRound(desk, { id: "HIDDEN", name: "Hidden" });
    await addParticipants(desk, { roundId: "HIDDEN", supplierIds: ["ASH"] });
    const seenBy = async (context: typeof desk) => (await listRounds(context, {})).map(({ id }) => id);
    expect(await seenBy(desk)).toContain("HIDDEN");
    expect(await seenBy(at("2011-06-20 12:00", REGULATOR))).not.toContain("HIDDEN");
    expect(await seenBy(at("2011-06-20 12:00", trader("ASH")))).toEqual([]);
    await expect(getRound(at("2011-06-20 12:00", REGULATOR), { roundId: "HIDDEN" })).rejects.toMatchObject({
      code: "not-found",
    });
  });
});

describe("opening a round", () => {
  it("waits for each thing on the checklist, then tells everyone once and locks the terms", async () => {
    const roundId = "STEPS";
    const draft = { name: "Steps", unpricedCells: [{ product: "baseload" as const, quarter: "2011-Q4" }] };
    await createRound(desk, { ...draft, id: roundId, terms: { baselinePrices: {} } });
    await addParticipants(desk, { roundId, supplierIds: ["ASH", "ELM"] });
    await setEligibility(desk, { roundId, supplierId: "ASH", mw: baseload("100") });
    expect(await missing(roundId)).toEqual({
      formulae: ["Baseload Q4 2011: no formula."],
      baseline: ["Baseload Q4 2011: no baseline price."],
      suppliers: ["Elm Power has no eligibility: enter it, or take the supplier out of the round."],
    });
    await expect(openRound(desk, { roundId })).rejects.toThrow("no baseline price");

    await updateRound(desk, { ...draft, roundId, terms: { baselinePrices: baseload("76.15") } });
    await publishFormulae(desk, {
      roundId,
      effectiveFrom: "2011-06-27",
      reason: "First",
      formulae: { baseload: { "2011-Q4": formula } },
    });
    await setEligibility(desk, { roundId, supplierId: "ELM", mw: baseload("1") });
    await setEligibility(desk, { roundId, supplierId: "ELM", mw: {} });
    expect(await missing(roundId)).toEqual({});
    expect(await missing(roundId, at("2011-06-27 11:00"))).toEqual({
      days: ["Elections for the first day, Mon 27 Jun 2011, would already have closed."],
    });

    await Promise.all([openRound(desk, { roundId }), openRound(desk, { roundId })]);
    expect(await db().tradingDay.count({ where: { roundId } })).toBe(16);
    const told = await db().notice.findMany({
      where: { subject: { startsWith: "Steps" } },
      orderBy: { audience: "asc" },
    });
    expect(told.map(({ audience }) => audience)).toEqual(["ASH", "ELM", "regulators"]);
    await expect(updateRound(desk, { ...draft, roundId })).rejects.toThrow("its terms are locked");
  });

  it("notices what an edit to the draft has left stranded", async () => {
    const roundId = "MOVED";
    await createRound(desk, { id: roundId, name: "Moved" });
    await addParticipants(desk, { roundId, supplierIds: ["ASH"] });
    await setEligibility(desk, { roundId, supplierId: "ASH", mw: { peak: { "2011-Q4": "10" } } });
    await publishFormulae(desk, {
      roundId,
      effectiveFrom: "2011-06-27",
      reason: "First",
      formulae: SAMPLE_FORMULAE,
    });
    const terms = {
      window: { first: "2011-06-24", last: "2011-07-11" },
      baselinePrices: { peak: { "2011-Q3": "90" } },
    };
    await updateRound(desk, { roundId, name: "Moved", terms });
    expect(await missing(roundId)).toEqual({
      cells: [
        "Peak Q3 2011: the product has no hours in that quarter.",
        "Peak Q3 2011: delivery would start before the round ends.",
      ],
      formulae: ["Peak Q3 2011: no formula."],
      suppliers: ["Peak Q4 2011: Ash Energy has eligibility, but this is not on offer."],
    });
  });
});

it("computes section 8's baseline matrix from the formulae and the quotes of 15 June 2011", async () => {
  const day = { roundId: "BASE", date: "2011-06-15" };
  await createRound(desk, { id: "BASE", name: "Base" });
  await expect(computeBaseline(desk, day)).rejects.toThrow("no formulae yet");
  await publishFormulae(desk, {
    roundId: "BASE",
    effectiveFrom: "2011-06-27",
    reason: "First",
    formulae: SAMPLE_FORMULAE,
  });
  expect((await computeBaseline(desk, day)).missing).toContain("The gas price for Q4 2011 is missing");

  await saveQuotes(desk, { quotes: sampleQuotes(day.date) });
  const worked = gridEntries((await computeBaseline(desk, day)).strikes).map(([cell, { strike }]) => ({
    ...cell,
    strike,
  }));
  expect(makeGrid(worked, ({ strike }) => strike)).toEqual(DEFAULT_TERMS.baselinePrices);
});
