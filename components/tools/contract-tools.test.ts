import { describe, expect, test } from "vitest";
import { attempt } from "./attempt";
import { withoutBlankRows } from "./blank-rows";
import { convertVolumes } from "./cover/convert";
import * as cover from "./cover/values";
import { edited, traced } from "./origins";
import { withTodaysPosition } from "./planner/reopen";
import * as planner from "./planner/values";
import { distanceTo, movedBy } from "./quarter-span";
import * as strike from "./strike/values";
import { warningsFor } from "./strike/warnings";
import { withQuotes } from "./strike/with-files";

describe("the cover tool", () => {
  test("a change of unit keeps the energy, and changing back gives what was typed", () => {
    const toMw = convertVolumes(cover.EXAMPLE.volumes, "mwh");
    expect(toMw.after["mid-merit"]["2011-Q4"]).toBe("5.813953");
    const { total } = cover.calculate({ ...cover.EXAMPLE, unit: "mw", volumes: toMw.after });
    expect(Math.abs(Number(total) - 310503)).toBeLessThan(0.05);

    const edited = { ...toMw.after, peak: { "2011-Q4": "2" } };
    expect(convertVolumes(edited, "mw", toMw).after).toEqual({
      ...cover.EXAMPLE.volumes,
      peak: { "2011-Q4": "736" },
    });
  });

  test("a volume that cannot be converted keeps its unit, and is refused in the other", () => {
    const { after } = convertVolumes({ baseload: { "2011-Q4": "8,000" }, peak: { "2012-Q2": "5" } }, "mwh");
    expect(after).toEqual({ baseload: { "2011-Q4": "8,000 MWh" }, peak: { "2012-Q2": "5 MWh" } });
    expect(
      attempt(() => cover.calculate({ ...cover.EXAMPLE, unit: "mw", volumes: after })).result,
    ).toBeNull();
  });

  test("figures move to other quarters together", () => {
    const grid = { baseload: { "2011-Q3": "", "2011-Q4": "1" }, peak: { "2012-Q1": "2" } };
    expect(movedBy(distanceTo("2026-Q4", [grid]), grid)).toEqual({
      baseload: { "2011-Q3": "", "2011-Q4": "", "2026-Q4": "1" },
      peak: { "2012-Q1": "", "2027-Q1": "2" },
    });
  });
});

describe("the strike tool", () => {
  const reopened = (change) =>
    traced(strike.INPUTS, strike.EXAMPLE, strike.SAVE_FORMAT.schema.parse({ ...strike.EXAMPLE, ...change }));

  test("implausible quotes are pointed out as they are to the desk", () => {
    expect(warningsFor(reopened({}))).toEqual([]);
    expect(warningsFor(reopened({ gas: "0.65", gbpPerEur: "1.1183" }))).toEqual([
      expect.stringContaining("It may be in pounds"),
      expect.stringContaining("If the rate is inverted"),
    ]);
    const quotes = [
      { series: "gas", contract: "2012-Q3", date: "2011-06-24", settle: "64" },
      { series: "gas", contract: "2012-Q3", date: "2011-06-27", settle: "30" },
      { series: "gas", contract: "2012-Q3", date: "2011-06-28", settle: "65" },
      { series: "carbon", contract: "2012-12", date: "2011-06-27", settle: "10" },
      { series: "carbon", contract: "2012-12", date: "2011-06-28", settle: "15" },
    ];
    expect(warningsFor(withoutBlankRows(withQuotes(reopened({}), "a.csv", quotes)).input)).toEqual([
      expect.stringMatching(/^Gas.*more than 20% away/),
      expect.stringMatching(/^Carbon.*more than 25% away/),
    ]);
  });

  test("earlier work is priced as it was, and keeps each quarter's gas price", () => {
    expect(strike.calculate(reopened({ product: undefined }))).toEqual(strike.calculate(strike.EXAMPLE));
    const other = reopened({ gas: "70", gasQuarter: "2012-Q1", otherGas: { "2012-Q3": "60" } });
    expect(other.gas).toBe("60");
    expect(edited(strike.INPUTS, other, { quarter: "Q1 2012" }).gas).toBe("70");
  });
});

describe("the planner", () => {
  const plan = (change) => attempt(() => planner.calculate({ ...planner.EXAMPLE, ...change }));

  test("takes any window, and leaves out that year's holidays", () => {
    const { result } = plan({ windowFirst: "2027-03-15", windowLast: "2027-03-19" });
    expect(result.days.map(({ date }) => date)).toEqual([
      "2027-03-15",
      "2027-03-16",
      "2027-03-18",
      "2027-03-19",
    ]);
  });

  test.each([
    [{ windowLast: "2011-06-01" }, "windowLast"],
    [{ windowLast: "2013-01-01" }, "windowLast"],
    [{ windowFirst: "0002-06-27" }, "windowFirst"],
    [{ firstQuarter: "Q" }, "firstQuarter"],
  ])("%j is an error at %s", (change, field) => {
    expect(plan(change).problems[0].field).toBe(field);
  });

  test("a plan saved with only the round's terms opens as it was", () => {
    const { position, windowFirst, windowLast, firstQuarter, quarterCount, baselinePrices, ...earlier } =
      planner.EXAMPLE;
    expect(planner.valuesSchema.parse(earlier)).toEqual(planner.EXAMPLE);
  });

  test("a reopened plan keeps its targets and takes today's position, if that has moved", () => {
    const saved = { ...planner.EXAMPLE, roundId: "R", position: "then", pace: "even" };
    const today = {
      ...saved,
      position: "now",
      pace: "earliest",
      from: "2011-07-06",
      coverLeftEur: "5",
      targetPercent: {},
    };
    expect(withTodaysPosition(saved, today)).toEqual({
      ...today,
      pace: "even",
      targetPercent: saved.targetPercent,
    });
    expect(withTodaysPosition({ ...saved, position: "now" }, today).coverLeftEur).toBe(saved.coverLeftEur);
  });
});
