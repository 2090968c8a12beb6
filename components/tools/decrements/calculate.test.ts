import { expect, test } from "vitest";
import { readAuction } from "@/lib/files/readers/auction";
import { writeCsv } from "@/lib/files/write-csv";
import { attempt } from "../attempt";
import { calculate } from "./calculate";
import { infer } from "./infer";
import { auctionTable } from "./tables";
import { EXAMPLE, EXAMPLE_BIDS, FORMULAS_2019, valuesOf } from "./values";

const faults = (change) =>
  attempt(() => calculate({ ...EXAMPLE, ...change })).problems.map(({ field }) => field);

test("the worked example passes through every regime without a warning", () => {
  const { rounds } = calculate(EXAMPLE);
  expect(rounds.map(({ regime }) => regime).join("")).toBe("1112223333");
  expect(rounds.flatMap(({ warnings }) => warnings)).toEqual([]);
});

test("the template reads back as the example", () => {
  const [auction] = readAuction(writeCsv([auctionTable(EXAMPLE)])).rows;
  expect(valuesOf(auction, FORMULAS_2019)).toEqual(EXAMPLE_BIDS);
});

test("removing an EDC leaves the others with their own bids", () => {
  expect(calculate({ ...EXAMPLE, edcs: EXAMPLE.edcs.slice(1) }).rounds[0].edcs.Central).toEqual(
    calculate(EXAMPLE).rounds[0].edcs.Central,
  );
});

test("a problem is put at the cell that it was typed in", () => {
  expect(faults({ rounds: EXAMPLE.rounds.with(2, { ...EXAMPLE.rounds[2], edc3: "99" }) })).toEqual([
    "rounds.2.edc3",
  ]);
  expect(faults({ steps: EXAMPLE.steps.with(7, { ...EXAMPLE.steps[7], ratioUpTo: "0.01" }) })).toEqual([
    "steps.7.ratioUpTo",
  ]);
});

test("the example's prices lead back to ranges that hold its first round's bids", () => {
  const { edcs, warnings } = infer(EXAMPLE);
  expect(warnings).toEqual([]);
  for (const { key, name } of EXAMPLE.edcs) {
    expect(Number(EXAMPLE.rounds[0][key])).toBeGreaterThanOrEqual(edcs[name].tranchesBidIfSummed.least);
    expect(Number(EXAMPLE.rounds[0][key])).toBeLessThanOrEqual(edcs[name].tranchesBidIfSummed.most);
  }
  expect(
    attempt(() => infer({ ...EXAMPLE, reported: { ...EXAMPLE.reported, round: "4" } })).problems,
  ).toMatchObject([{ field: "reported.roundOneUpperBound" }]);
});
