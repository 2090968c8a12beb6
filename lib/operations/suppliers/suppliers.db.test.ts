import { describe, expect, it } from "vitest";
import { db } from "@/lib/platform/db";
import { at, baseload, openTestRound, REGULATOR, trader } from "@/test/support/scenario";
import { publishPool } from "../days/publish-pool";
import * as roundCommands from "../rounds/commands";
import { getTerms } from "../rounds/get-terms";
import { listFormulae } from "../rounds/list-formulae";
import { listRoundSummaries } from "../rounds/list-round-summaries";
import { addParticipants } from "./add-participants";
import * as supplierCommands from "./commands";
import { getParticipant } from "./get-participant";
import { listParticipants } from "./list-participants";
import { listSuppliers } from "./list-suppliers";
import { removeParticipant } from "./remove-participant";
import { saveParticipant } from "./save-participant";
import { createSupplier, updateSupplier } from "./save-supplier";
import { setEligibility } from "./set-eligibility";

const desk = at("2011-06-27 10:00");

function papersOn(date: string) {
  return { masterAgreementOn: date, creditCoverOn: date, tradingMandateOn: date, authorisedTradersOn: date };
}

it("keeps every set-up operation from suppliers and regulators", async () => {
  const reads = {
    getTerms,
    listFormulae,
    listRoundSummaries,
    getParticipant,
    listParticipants,
    listSuppliers,
  };
  for (const run of Object.values({ ...roundCommands, ...supplierCommands, ...reads })) {
    for (const actor of [trader("A"), REGULATOR])
      await expect(run(at("2011-06-27 10:00", actor), {} as never)).rejects.toMatchObject({
        code: "forbidden",
      });
  }
});

describe("a supplier's details", () => {
  it("need a code and a name that no other supplier has, in any case", async () => {
    await openTestRound({ A: {} });
    await createSupplier(desk, { id: "ash", name: "Ash Energy" });
    await expect(createSupplier(desk, { id: "ASH", name: "ASH ENERGY" })).rejects.toMatchObject({
      problems: [
        { field: "id", message: "ASH is already the code of Ash Energy" },
        { field: "name", message: "is already the name of another supplier" },
      ],
    });
    await expect(updateSupplier(desk, { id: "A", name: "ash energy" })).rejects.toThrow("another supplier");
    await updateSupplier(desk, { id: "ASH", name: "Ash energy", telephone: "01 555 0100" });
    expect(await listSuppliers(desk, {})).toContainEqual(
      expect.objectContaining({ name: "Ash energy", telephone: "01 555 0100", roundIds: [] }),
    );
  });
});

/** A round whose suppliers each have a trader who can sign in. */
async function openStaffedRound(suppliers) {
  const round = await openTestRound(suppliers);
  const data = Object.keys(suppliers).map((id) => ({ ...trader(id), email: `trader@${id}.example` }));
  await db().user.createMany({ data, skipDuplicates: true });
  return round;
}

describe("taking part in a round", () => {
  it("leaves the papers of a supplier that is added twice", async () => {
    const { roundId } = await openStaffedRound({ A: {} });
    await addParticipants(desk, { roundId, supplierIds: ["A"] });
    expect((await getParticipant(desk, { roundId, supplierId: "A" })).standing.holdUps).toEqual([]);
  });

  it("can be undone only while nothing is on record", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    for (const id of ["IDLE", "KEEN"]) await createSupplier(desk, { id, name: id });
    await addParticipants(desk, { roundId, supplierIds: ["IDLE", "KEEN"] });
    await elect("KEEN", "2011-06-27 09:00", baseload("10"));
    for (const supplierId of ["A", "KEEN"])
      await expect(removeParticipant(desk, { roundId, supplierId })).rejects.toThrow("stays in the round");
    await removeParticipant(desk, { roundId, supplierId: "IDLE" });
    expect((await listParticipants(desk, { roundId })).standings.map(({ supplierId }) => supplierId)).toEqual(
      ["KEEN", "A"],
    );
  });
});

describe("papers (section 3)", () => {
  it("allow trading two business days after the last of them, and say what is missing until then", async () => {
    const { roundId, elect } = await openStaffedRound({ A: {} });
    const who = { roundId, supplierId: "A" };
    await saveParticipant(desk, { ...who, ...papersOn("2011-06-20"), tradingMandateOn: "" });
    expect((await getParticipant(desk, who)).standing).toMatchObject({
      firstTradingDay: null,
      holdUps: ["Trading mandate: not received"],
    });

    await expect(saveParticipant(desk, { ...who, tradingMandateOn: "2011-06-28" })).rejects.toThrow(
      "tradingMandateOn: must not be in the future",
    );
    await saveParticipant(desk, { ...who, ...papersOn("2011-06-20"), tradingMandateOn: "2011-06-24" });
    expect((await getParticipant(desk, who)).standing).toMatchObject({
      firstTradingDay: "2011-06-28",
      holdUps: [],
    });
    expect((await elect("A", "2011-06-27 10:30", baseload("10"))).refusal).toBe("not-eligible");
    expect((await elect("A", "2011-06-28 09:00", baseload("10"))).refusal).toBeNull();
    await expect(saveParticipant(desk, { ...who, newEntrant: true })).rejects.toThrow(
      "once the supplier has elected",
    );
  });

  it("include a new entrant's record that it is unaffiliated (section 7)", async () => {
    const { roundId } = await openStaffedRound({ A: {}, N: { newEntrant: true } });
    const who = { roundId, supplierId: "N" };
    expect((await getParticipant(desk, who)).standing.firstTradingDay).toBe("2011-07-18");
    await saveParticipant(desk, { ...who, ...papersOn("2011-06-20"), newEntrant: true });
    expect((await getParticipant(desk, who)).standing.holdUps).toEqual([
      expect.stringContaining("unaffiliated"),
    ]);
  });
});

describe("eligibility (section 4)", () => {
  it("freezes a cell at its first trade, even before the day is final, and leaves the others free", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    const who = { roundId, supplierId: "A" };
    await elect("A", "2011-06-27 09:00", baseload("10"));
    await expect(setEligibility(desk, { ...who, mw: { peak: { "2012-Q3": "5" } } })).rejects.toMatchObject({
      problems: [
        { field: "mw.peak.2012-Q3", message: "Peak Q3 2012 is not on offer" },
        {
          field: "mw.baseload.2011-Q4",
          message:
            "Baseload Q4 2011 stays at 200.000 MW: Supplier A has traded on it. If it was mistyped, choose “Correct the eligibility”",
        },
      ],
    });

    await setEligibility(desk, { ...who, mw: { ...baseload("200.0"), peak: { "2011-Q4": "5" } } });
    expect((await getParticipant(desk, who)).standing.cells).toMatchObject({
      baseload: {
        "2011-Q4": { takenPercent: "10", takenMw: "20.000", leftPercent: "90", leftMw: "180.000" },
      },
      peak: { "2011-Q4": { eligibilityMw: "5", leftMw: "5.000" } },
    });
    const notices = await db().notice.findMany({
      where: { key: { startsWith: `round:${roundId}:eligibility` } },
    });
    expect(notices).toMatchObject([{ audience: "A", body: "Peak Q4 2011: 5.000 MW, where it was 0.000 MW" }]);
  });

  it("is fixed with the supplemental quantities, except for a new entrant's entitlement", async () => {
    const { roundId, closeThrough } = await openTestRound({ A: {}, N: { newEntrant: true } });
    await closeThrough("2011-07-11");
    const later = at("2011-07-11 15:00");
    await publishPool(later, { roundId });
    await expect(setEligibility(later, { roundId, supplierId: "A", mw: baseload("300") })).rejects.toThrow(
      "supplemental quantities were fixed",
    );
    await setEligibility(later, { roundId, supplierId: "N", mw: baseload("7") });
    const { standing } = await getParticipant(later, { roundId, supplierId: "N" });
    expect(standing.cells.baseload?.["2011-Q4"]?.leftMw).toBe("7.000");
  });
});
