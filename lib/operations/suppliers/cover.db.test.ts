import { expect, it } from "vitest";
import { at, baseload, openTestRound } from "@/test/support/scenario";
import { reverseCover } from "../corrections/mistaken-cover";
import { getParticipant } from "./get-participant";
import { lodgeCover } from "./lodge-cover";

/** 10% of 200 MW × 2,209 h × €76.15 × 15%. */
const TEN_PERCENT_EUR = "504646.05";
const reason = "Mistyped";

function entry(roundId: string, amountEur: string, reference = "LC-2") {
  return {
    roundId,
    supplierId: "A",
    kind: "letter_of_credit" as const,
    reference,
    amountEur,
    lodgedAt: "2011-06-24T09:00",
  };
}

it("counts a top-up from when it is recorded, so that it changes no election already received", async () => {
  const { roundId, elect, closeThrough } = await openTestRound({ A: { coverEur: TEN_PERCENT_EUR } });
  await elect("A", "2011-06-27 09:00", baseload("20"));
  await lodgeCover(at("2011-06-27 09:30"), entry(roundId, TEN_PERCENT_EUR));
  await closeThrough("2011-06-27");

  const { standing, ledger } = await getParticipant(at("2011-06-27 12:00"), { roundId, supplierId: "A" });
  expect(ledger[1]).toMatchObject({
    lodgedAt: "2011-06-24T08:00:00.000Z",
    countsFrom: "2011-06-27T08:30:00.000Z",
  });
  expect(standing).toMatchObject({
    coverLodgedEur: "1009292.10",
    coverUsedEur: TEN_PERCENT_EUR,
    coverLeftEur: TEN_PERCENT_EUR,
  });
});

it("counts a double click once, and carries nothing to another round", async () => {
  const [first, second] = [
    await openTestRound({ A: { coverEur: "1" } }),
    await openTestRound({ A: { coverEur: "1" } }),
  ];
  const desk = at("2011-06-27 09:30");
  await Promise.allSettled(
    ["LC-2", "lc-2"].map((reference) => lodgeCover(desk, entry(first.roundId, "100", reference))),
  );
  const lodged = async ({ roundId }: typeof first) =>
    (await getParticipant(desk, { roundId, supplierId: "A" })).standing.coverLodgedEur;
  expect([await lodged(first), await lodged(second)]).toEqual(["101.00", "1.00"]);
});

it.each([
  [{ amountEur: "0" }, "amountEur: must be above zero"],
  [{ amountEur: "10.005" }, "amountEur: must be in whole cents"],
  [{ amountEur: "ten" }, "amountEur: must be a number"],
  [{ lodgedAt: "2011-06-27T09:31" }, "lodgedAt: must not be in the future"],
  [{ supplierId: "NONE" }, "no such supplier in this round"],
])("refuses cover with %j", async (fault, message) => {
  const { roundId } = await openTestRound({ A: {} });
  await expect(lodgeCover(at("2011-06-27 09:30"), { ...entry(roundId, "100"), ...fault })).rejects.toThrow(
    message,
  );
});

it("reverses an entry once, however much of it is used, and shows the shortfall first", async () => {
  const { roundId, elect } = await openTestRound({ A: { coverEur: "0.05" } });
  const { entryId } = await lodgeCover(at("2011-06-27 08:00"), entry(roundId, "5000000"));
  await elect("A", "2011-06-27 09:00", baseload("10"));
  const desk = at("2011-06-27 09:30");
  expect((await reverseCover.review(desk, { roundId, entryId, reason })).warnings).toEqual([
    "This leaves Supplier A short by €504,646.00: it has €0.05 of cover, and its trades need €504,646.05. The trades stand.",
  ]);

  await lodgeCover(desk, entry(roundId, "504646"));
  await reverseCover(desk, { roundId, entryId, reason });
  await expect(reverseCover(desk, { roundId, entryId, reason })).rejects.toThrow("already reversed");
  const { standing, ledger } = await getParticipant(desk, { roundId, supplierId: "A" });
  expect(standing.coverLeftEur).toBe("0.00");
  expect(ledger.map(({ kind, amountEur, reversible }) => [kind, amountEur, reversible])).toEqual([
    ["Cash", "0.05", true],
    ["Letter of credit", "5000000.00", false],
    ["Letter of credit", "504646.00", true],
    ["Reversal", "-5000000.00", false],
  ]);
});
