import { expect, test } from "vitest";
import { notionalEur } from "@/lib/rules/notional";
import { holdingsOf } from "./holdings";

function trade(product, mw, mwh, strikeEur) {
  const letter = strikeEur ? { strikeEur, notionalEur: notionalEur(mwh, strikeEur) } : null;
  return { product, quarter: "2012-Q1", mw, mwh, letter };
}

test("the average strike is weighted by energy, and an unpriced trade counts in the volume only", () => {
  const { items, total } = holdingsOf([
    trade("peak", "1.000", "364", null),
    trade("baseload", "30.000", "65490", "70.00"),
    trade("baseload", "10.000", "21830", "80.00"),
    trade("baseload", "5.000", "10915", null),
  ]);
  expect(items).toMatchObject([
    {
      mw: "45.000",
      mwh: "98235",
      unpricedMwh: "10915",
      notionalEur: "6330700.00",
      averageStrikeEur: "72.50",
    },
    { product: "peak", mw: "1.000", notionalEur: "0.00", averageStrikeEur: null },
  ]);
  expect(total).toMatchObject({ tradeCount: 4, mwh: "98599", unpricedMwh: "11279" });
});

test("one very small trade has its own strike as the average", () => {
  expect(holdingsOf([trade("peak", "0.001", "0.364", "103.88")]).total.averageStrikeEur).toBe("103.88");
});
