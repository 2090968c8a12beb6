import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { calculate } from "@/components/tools/decrements/calculate";
import { SAVE_FORMAT as DECREMENTS } from "@/components/tools/decrements/values";
import { deliveryCalculator, problemsOf } from "@/components/tools/gilts/calculate";
import { SAVE_FORMAT as GILTS } from "@/components/tools/gilts/values";
import { decodeWork } from "@/components/tools/saved-work";
import { SAVE_FORMAT as TAGGING, typedPeriod, withEdits } from "@/components/tools/tagging/periods";
import { workPeriod } from "@/components/tools/tagging/view";

// Each file is the release's worked example as its own code saved it, and each figure is one that the release gave.
const open = (format) =>
  decodeWork(format, readFileSync(`${import.meta.dirname}/fdf0970/${format.id}-work.json`));

test("tagging work opens under the annex, and does not count as edited", () => {
  const work = open(TAGGING);
  const [period] = work.periods;
  expect(workPeriod(work, period)).toMatchObject({
    rules: "annex",
    offers: { volume: "310.400000", untagged: "130.000000" },
  });
  expect(withEdits(period, typedPeriod(period))).toBe(period);
});

test("gilts work opens with its figures, and with nothing to mend", () => {
  const delivery = deliveryCalculator()(open(GILTS));
  expect(problemsOf(delivery)).toEqual([]);
  expect(delivery.invoice.result.total).toBe("2777007.25");
  expect(delivery.basis.result.map(({ impliedRepo }) => impliedRepo)).toEqual([
    "0.887",
    "0.130",
    "-1.642",
    "-3.255",
  ]);
});

test("auction work opens on its bids", () => {
  const work = open(DECREMENTS);
  expect([work.from, calculate(work).rounds[0].edcs.North.nextPrice]).toEqual(["bids", "13.884"]);
});
