import { describe, expect, test } from "vitest";
import { calcSubscription } from "./calc";
import { limitPercents, maximumElection } from "./decide-lines";
import { positionOf } from "./position";
import { termsSchema } from "./terms-schema";

const q4 = (value) => ({ baseload: { "2011-Q4": String(value) } });
const RICH = [{ at: "2011-06-01T00:00:00Z", amount: "900000000" }];
const supplier = (id, mw, extra = {}) => ({ id, eligibilityMw: q4(mw), cover: RICH, ...extra });

/** Elections are [supplier, "MM-DD" or an instant, percent]. Each outcome is its refusal, or "percent MW adjustments". */
function outcomes(suppliers, sent, round = {}) {
  const elections = sent.map(([id, when, percent], index) => ({
    id: `e${index}`,
    supplier: id,
    receivedAt: when.length === 5 ? `2011-${when}T09:00:00Z` : when,
    percent: typeof percent === "object" ? percent : q4(percent),
  }));
  return calcSubscription({ round, suppliers, elections }).elections.map(
    ({ refusal, lines }) =>
      refusal ??
      lines.map(({ percent, mw, adjustments }) => [percent, mw, ...adjustments].join(" ")).join("; "),
  );
}

describe("the window", () => {
  test.each([
    ["opens at 08:30:00.000 Irish time", "2011-06-27T07:30:00.000Z", "10.00 20.000"],
    ["is closed a millisecond earlier", "2011-06-27T07:29:59.999Z", "window-closed"],
    ["is open at 10:59:59.999", "2011-06-27T10:59:59.999+01:00", "10.00 20.000"],
    ["is closed at 11:00:00.000", "2011-06-27T10:00:00.000Z", "window-closed"],
    ["is closed at a weekend", "07-02", "window-closed"],
    ["is closed between the windows", "07-13", "window-closed"],
  ])("%s", (_title, when, expected) => {
    expect(outcomes([supplier("a", 200)], [["a", when, 10]])).toEqual([expected]);
  });

  test("keeps Irish hours in winter, skips holidays, and takes only chosen days outside a suspension", () => {
    const round = {
      window: { first: "2011-01-10", last: "2011-01-14", days: ["2011-01-10", "2011-01-13"] },
      supplementalWindow: { first: "2011-03-16", last: "2011-03-18" },
      suspensions: [{ from: "2011-01-13T09:00:00Z", until: "2011-01-13T10:00:00Z" }],
    };
    const times = ["01-10T08:00", "01-10T10:30", "01-11T09:00", "01-13T09:00", "01-13T10:00", "03-17T09:00"];
    const early = supplier("a", 200, { cover: [{ at: "2011-01-01T00:00:00Z", amount: "9000000" }] });
    const refused = outcomes(
      [early],
      times.map((time) => ["a", `2011-${time}:00Z`, 1]),
      round,
    ).map((outcome) => outcome === "window-closed");
    expect(refused).toEqual([true, false, true, true, false, true]);
  });
});

describe("an election as a whole", () => {
  test("is refused for the first cause that applies, and a refusal does not use up the day", () => {
    const suppliers = [supplier("a", 200), supplier("new", 10, { newEntrant: true })];
    const sent = [
      ["new", "07-02", 0],
      ["new", "06-27", 0],
      ["a", "06-27", 0],
      ["a", "06-27", 5],
      ["a", "06-27", 0],
      ["a", "06-27", 6],
    ];
    expect(outcomes(suppliers, sent)).toEqual([
      "window-closed",
      "not-eligible",
      "empty",
      "5.00 10.000",
      "empty",
      "already-elected",
    ]);
  });

  test("stands by its receipt time, even if every line is rejected", () => {
    const sent = [
      ["a", "2011-06-27T09:00:01Z", 10],
      ["a", "2011-06-27T09:00:00Z", 0.5],
    ];
    expect(outcomes([supplier("a", 200)], sent)).toEqual(["already-elected", "0.00 0.000 below-minimum"]);
  });
});

describe("a line", () => {
  test.each([
    ["is rounded down to a whole percent", 200, "12.99", "12.00 24.000 whole-percent"],
    ["of 25.5% is rounded, and then within the maximum", 200, "25.5", "25.00 50.000 whole-percent"],
    ["of exactly 1% meets the minimum", 200, "1", "1.00 2.000"],
    ["is held to 25% of a large eligibility", 200, "40.5", "25.00 50.000 whole-percent daily-maximum"],
    ["is held to the nearest percent that 25 MW is, half up", 40, "70", "63.00 25.200 daily-maximum"],
    ["is never above 100%", 10, "120", "100.00 10.000 daily-maximum"],
    ["has its MW rounded half away from zero", "12.35", "1", "1.00 0.124"],
    ["with no eligibility is not eligible before it is too small", 0, "0.5", "0.00 0.000 not-eligible"],
    ["that comes to 0.000 MW is a rejection", "0.04", "1", "0.00 0.000 below-minimum"],
  ])("%s", (_title, mw, percent, expected) => {
    expect(outcomes([supplier("a", mw)], [["a", "06-27", percent]])).toEqual([expected]);
  });

  test("is held to the eligibility left, in percent", () => {
    const sent = ["06-27", "06-28", "06-29"].map((day) => ["a", day, 60]);
    expect(outcomes([supplier("a", 20)], sent)).toEqual([
      "60.00 12.000",
      "40.00 8.000 eligibility",
      "0.00 0.000 eligibility",
    ]);
  });
});

describe("credit", () => {
  const withCover = (mw, ...cover) => [
    supplier("a", mw, {
      cover: cover.map(([at, amount, extra]) => ({ at: `2011-${at}:00Z`, amount, ...extra })),
    }),
  ];

  test.each([
    ["that is exactly enough cuts nothing", "1261615.13", "25.00 50.000"],
    ["that is a cent short costs a whole percent", "1261615.12", "24.00 48.000 credit"],
    ["of nothing rejects the line", "0", "0.00 0.000 credit"],
  ])("%s", (_title, amount, expected) => {
    expect(outcomes(withCover(200, ["06-01T00:00", amount]), [["a", "06-27", 25]])).toEqual([expected]);
  });

  test("multiplies before it divides, so a third of 30% is 10%", () => {
    const round = { baselinePrices: q4(100) };
    expect(outcomes(withCover(10, ["06-01T00:00", "33135"]), [["a", "06-27", 30]], round)).toEqual([
      "10.00 1.000 credit",
    ]);
  });

  test("scales again if rounding of MW leaves the need too high", () => {
    // 100% needs 0.105 MW of cover. Half of that allows 50%, but 50% rounds up to 0.053 MW.
    expect(outcomes(withCover("0.105", ["06-01T00:00", "1324.70"]), [["a", "06-27", 100]])).toEqual([
      "49.00 0.051 credit",
    ]);
  });

  test("counts from the later of lodging and recording, and a rejection uses none", () => {
    const suppliers = withCover(200, ["06-20T00:00", "504646.05", { recordedAt: "2011-06-28T09:00:00Z" }]);
    const sent = ["06-27", "06-28", "06-29"].map((day) => ["a", day, 10]);
    expect(outcomes(suppliers, sent)).toEqual(["0.00 0.000 credit", "10.00 20.000", "0.00 0.000 credit"]);
  });

  test("follows new baseline prices from their date", () => {
    const round = {
      baselinePrices: q4("76.15"),
      baselineChanges: [{ from: "2011-06-28", baselinePrices: q4("152.30") }],
    };
    const sent = [
      ["a", "06-27", 10],
      ["a", "06-28", 10],
    ];
    expect(outcomes(withCover(200, ["06-01T00:00", "1009292.10"]), sent, round)).toEqual([
      "10.00 20.000",
      "5.00 10.000 credit",
    ]);
  });
});

describe("the supplemental window", () => {
  const FULL = ["a", "b", "c"];
  const SUPPLIERS = [
    ...FULL.map((id) => supplier(id, 20)),
    supplier("idle", "200.04"),
    supplier("new", 9, { newEntrant: true }),
  ];
  const supplemental = (sent, round = {}) =>
    outcomes(SUPPLIERS, [...FULL.map((id) => [id, "06-27", 100]), ...sent], round).slice(3);
  const HALF_GONE = [
    ["a", "07-18", 25],
    ["b", "07-18", 25],
  ];

  test("is for those who took 100% of the cell", () => {
    expect(
      supplemental([
        ["idle", "07-18", 5],
        ["a", "07-18", 40],
      ]),
    ).toEqual(["0.00 0.000 not-eligible", "25.00 50.000 daily-maximum"]);
  });

  test("holds a new entrant to whole percents of the pool within its entitlement", () => {
    expect(
      supplemental([
        ["new", "07-18", 3],
        ["new", "07-19", 25],
        ["new", "07-20", 1],
      ]),
    ).toEqual(["3.00 6.000", "1.00 2.000 eligibility", "0.00 0.000 eligibility"]);
  });

  test.each([
    ["nearest", "16.67 33.340 pro-rata"],
    ["down", "16.66 33.320 pro-rata"],
  ])("pro-rates, rounding %s, and the cell is then sold out", (proRataRounding, share) => {
    const sent = [...HALF_GONE, ...FULL.map((id) => [id, "07-19", 25]), ["a", "07-20", 1]];
    expect(supplemental(sent, { proRataRounding }).slice(2)).toEqual([
      share,
      share,
      share,
      "0.00 0.000 sold-out",
    ]);
  });

  test("sells out a cell that is met exactly, without pro-rating", () => {
    const sent = [...HALF_GONE, ["a", "07-19", 25], ["b", "07-19", 25], ["c", "07-20", 0.5]];
    expect(supplemental(sent).slice(2)).toEqual(["25.00 50.000", "25.00 50.000", "0.00 0.000 sold-out"]);
  });

  test("has a pool of what was offered less what was subscribed, without new entrants", () => {
    const pool = (round) =>
      calcSubscription({ round, suppliers: SUPPLIERS, elections: [] }).supplementalPoolMw.baseload["2011-Q4"];
    expect([pool({}), pool({ offeredMw: q4("300.05") }), pool({ offeredMw: q4(10) })]).toEqual([
      "260.0",
      "300.1",
      "260.0",
    ]);
  });
});

describe("bad input names its field", () => {
  const election = { id: "e", supplier: "a", receivedAt: "2011-06-27T09:00:00Z", percent: q4(5) };
  test.each([
    [
      { elections: [{ ...election, percent: { peak: { "2012-Q2": "1" } } }] },
      "elections.0.percent.peak.2012-Q2: Peak Q2 2012 is not on offer",
    ],
    [
      { elections: [{ ...election, percent: q4(-1) }] },
      "elections.0.percent.baseload.2011-Q4: must not be negative",
    ],
    [{ elections: [{ ...election, percent: q4("1e2") }] }, "must be a number"],
    [{ elections: [{ ...election, supplier: "z" }] }, 'elections.0.supplier: "z" is not among the suppliers'],
    [
      { elections: [{ ...election, receivedAt: "2011-06-27T09:00:00" }] },
      "elections.0.receivedAt: must be a time with its zone",
    ],
    [{ elections: [election, election] }, 'elections.1.id: "e" is used twice'],
    [
      { round: { supplementalWindow: { first: "2011-07-11", last: "2011-07-22" } } },
      "the windows may not overlap",
    ],
    [
      { round: { window: { first: "2011-06-27", last: "2011-07-11", days: ["2011-07-02"] } } },
      "Sat 2 Jul 2011 is not a business day",
    ],
    [{ round: { holidays: ["2011-02-30"] } }, "round.holidays.0: must be a date"],
    [{ round: { dailyMaximumPercent: "lots" } }, "round.dailyMaximumPercent: must be a number"],
  ])("%#: %j", (fault, message) => {
    expect(() => calcSubscription({ suppliers: [supplier("a", 1)], elections: [], ...fault })).toThrow(
      message,
    );
  });
});

test("an election may name its trading date, and is bad input on any other", () => {
  const run = (date) =>
    calcSubscription({
      round: {},
      suppliers: [supplier("a", 200)],
      elections: [{ id: "e", supplier: "a", date, receivedAt: "2011-06-28T09:00:00Z", percent: q4(10) }],
    });
  expect(run("2011-06-28").elections[0].refusal).toBeNull();
  expect(() => run("2011-06-27")).toThrow("elections.0.date: this election is for Mon 27 Jun 2011");
});

test.each([
  ["100", "98"],
  ["80", "80"],
  ["16.67", "17"],
  ["0.5", "1"],
])("with %s%% of a pool left, the most worth electing is %s%%", (leftPercent, most) => {
  const pool = { baseload: { "2011-Q4": { mw: "25.5", leftPercent } } };
  const moment = { date: "2011-07-19", at: new Date("2011-07-19T09:00Z"), pool };
  const position = positionOf(termsSchema.parse({}), supplier("a", 200, { newEntrant: true }), [], moment);
  expect([limitPercents(position), maximumElection(position)]).toEqual([q4(most), q4(most)]);
});
