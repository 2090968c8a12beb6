// Each tool has each of its keys changed. Its result must then be that of the same inputs entered afresh, or be marked.
import { describe, expect, test } from "vitest";
import { readAuction } from "@/lib/files/readers/auction";
import { readFormulae } from "@/lib/files/readers/formulae";
import { readQuotes, toQuotes } from "@/lib/files/readers/quotes";
import { attempt } from "./attempt";
import { withoutBlankRows } from "./blank-rows";
import { convertVolumes } from "./cover/convert";
import * as cover from "./cover/values";
import { CALCULATOR as DECREMENTS } from "./decrements/calculator";
import { withAuction } from "./decrements/values";
import { EXAMPLE as GILTS } from "./gilts/example";
import { calculateDelivery, INPUTS as GILT_INPUTS } from "./gilts/inputs";
import { withFiles } from "./gilts/with-files";
import { isWarning, marksOf } from "./marks";
import { edited, fromFile, traced, without } from "./origins";
import * as planner from "./planner/values";
import * as strike from "./strike/values";
import { withCell, withFormulae, withQuotes } from "./strike/with-files";
import { EXAMPLE as TAGGING } from "./tagging/example";
import * as tagging from "./tagging/inputs";
import { JOBS } from "./tagging/jobs";
import { workPeriod } from "./tagging/view";

/** A step is some fields to type, or a function of the work. */
function screenOf({ example, inputs, numbered, calculate }) {
  const run = (steps) =>
    steps.reduce(
      (work, step) => (typeof step === "function" ? step(work) : edited(inputs, work, step)),
      traced(inputs, example, example),
    );
  const clear = (work) => without(inputs, work, "example");
  function after(...steps) {
    const work = run(steps);
    const { result, problems } = attempt(() => calculate(withoutBlankRows(work, numbered).input));
    const warnings = marksOf(inputs, work).filter(isWarning);
    return { result, faults: problems.map(({ field }) => field), warnings: warnings.map(({ text }) => text) };
  }
  return { run, clear, after };
}
const bytes = (...lines) => Buffer.from(`${lines.join("\n")}\n`);
const calculatorOf = ({ EXAMPLE, INPUTS, calculate }) => ({ example: EXAMPLE, inputs: INPUTS, calculate });

describe("the strike tool", () => {
  const { after, clear } = screenOf(calculatorOf(strike));
  const quotes =
    (...lines) =>
    (work) =>
      withQuotes(work, "quotes.csv", readQuotes(bytes(...lines)).rows.flatMap(toQuotes));
  const FUEL = "Date,Fuel,Contract,Settle,Bid,Ask";
  const fuel = quotes(
    FUEL,
    "2011-06-28,Gas,Q3 2012,40,,",
    "2011-06-28,Gas,Q1 2012,48,,",
    "2011-06-28,Coal,Q1 2012,,100,100",
    "2011-06-28,Carbon,Dec 2012,10,,",
    "2011-06-29,Gas,Q3 2012,45,,",
    "2011-06-29,Coal,Q1 2012,,120,120",
    "2011-06-29,Carbon,Dec 2012,12,,",
  );
  const rates = quotes("Date,GBP,USD", "2011-06-28,0.8,1.25", "2011-06-29,0.75,1.2");
  const { rows } = readFormulae(
    bytes(
      "Product,Quarter,Constant,Gas,Coal,Carbon",
      "Baseload,Q3 2012,1,100,0.1,1",
      "Baseload,Q1 2012,2,100,0.1,1",
      "Peak,Q3 2012,3,100,0.1,1",
    ),
  );
  const formulae = (work) => withFormulae(work, "formulae.csv", rows);
  const OPENED = [formulae, fuel, rates];

  test.each([
    ["date", { tradingDate: "2011-06-29" }, "83.00"],
    ["quarter", { quarter: "Q1 2012" }, "80.00"],
    ["product", (work) => withCell(work, { product: "peak", quarter: "2012-Q3" }), "71.00"],
  ])("a change of %s takes that one's figures from the files", (_key, change, price) => {
    expect(after(...OPENED).result.strike).toBe("69.00");
    expect(after(...OPENED, change)).toEqual(after(change, ...OPENED));
    expect(after(...OPENED, change)).toMatchObject({ result: { strike: price }, warnings: [] });
  });

  test("a date or a quarter that the files lack has no price", () => {
    expect(after(...OPENED, { tradingDate: "2011-06-30" }).faults).toContain("gas");
    expect(after(...OPENED, { quarter: "Q2 2012" }).faults).toContain("constant");
  });

  test("typed quotes and a typed formula are not taken for another day's or quarter's", () => {
    const terms = [{ coefficient: "100", fuel: "gas", times: "" }];
    const typed = { constant: "1", terms, gas: "40", gbpPerEur: "0.8" };
    expect(after(clear, typed).result.strike).toBe("51.00");
    expect(after(clear, typed, { tradingDate: "2011-06-29" }).faults).toEqual(["gas", "gbpPerEur"]);
    expect(after(clear, typed, { quarter: "Q1 2012" }, { gas: "48" }).faults).toEqual(["constant"]);
  });

  test("a fuel file is never priced with the example's rates, nor with an earlier file's quotes", () => {
    expect(after(formulae, fuel).faults).toEqual(["gbpPerEur", "usdPerEur"]);
    const gasOnly = quotes(FUEL, "2011-06-28,Gas,Q3 2012,41,,");
    expect(after(...OPENED, gasOnly)).toEqual(after(formulae, rates, gasOnly));
    expect(after(...OPENED, gasOnly).result).toBeNull();
  });

  test("the example's formula is marked beside opened quotes", () => {
    expect(after(fuel, rates).warnings).toEqual(["Still the worked example's: the formula."]);
  });
});

describe("the cover tool", () => {
  const { after, run } = screenOf(calculatorOf(cover));
  const file = (volumes) => (work) => fromFile(cover.INPUTS, work, "volumes.csv", { volumes });
  const [first, second] = [file({ peak: { "2011-Q4": "736" } }), file({ baseload: { "2012-Q1": "10" } })];
  const toMw = (work) => cover.withConversion(work, convertVolumes(work.volumes, "mwh"));

  test("a change of file, quarter or unit gives what the same volumes give afresh", () => {
    expect(after(first, second)).toEqual(after(second));
    const later = { firstQuarter: "Q1 2012" };
    expect(after(first, later)).toEqual(after(later, first));
    expect(after(first, later).result.lines).toEqual([]);
    expect(after(first, toMw)).toEqual(after({ unit: "mw" }, file({ peak: { "2011-Q4": "2" } })));
  });

  test("the example's volumes are marked in either unit", () => {
    const volumes = { ...run([toMw]).volumes, baseload: { "2011-Q4": "5" } };
    expect(after(toMw).warnings).toEqual([]);
    expect(after(toMw, { volumes }).warnings).toEqual([expect.stringContaining("example's: the volumes")]);
  });
});

describe("the planner", () => {
  const { after, clear } = screenOf(calculatorOf(planner));
  const grid = (figure, quarter = "2011-Q4") => ({ baseload: { [quarter]: figure } });
  const OWN = { eligibilityMw: grid("100"), baselinePrices: grid("70"), coverLeftEur: "1000" };
  const targets = (targetPercent) => (work) => fromFile(planner.INPUTS, work, "a.csv", { targetPercent });
  const half = targets(grid("50"));

  test.each([
    ["start", { from: "2011-07-07" }],
    ["quarter", { firstQuarter: "Q3 2011" }],
    ["file", targets(grid("30"))],
  ])("a change of %s gives what the same inputs give afresh", (key, change) => {
    const afresh = key === "file" ? after(clear, OWN, change) : after(change, clear, OWN, half);
    expect(after(clear, OWN, half, change)).toEqual(afresh);
    expect(afresh).toMatchObject({ faults: [], warnings: [] });
  });

  test("a position is marked in another window, and the example's beside opened targets", () => {
    expect(after(clear, OWN, half, { windowFirst: "2011-06-28" }).warnings).toEqual([
      "Given for the window from 27 Jun 2011: the eligibility, the cover left and the baseline prices.",
    ]);
    expect(after(half).warnings).toEqual([expect.stringContaining("example's: the eligibility")]);
  });
});

describe("the auction tool", () => {
  const { after } = screenOf(DECREMENTS);
  const auction = (more) => (work) => {
    const edcs = [{ name: "North", trancheTarget: 25, loadCap: 12, startingPrice: "10.500" }];
    const rounds = [{ excessSupplyUpperBound: 50, tranchesBid: { North: 40 } }];
    const [read] = readAuction(bytes(JSON.stringify({ registeredBidders: 20, edcs, rounds, ...more }))).rows;
    return withAuction(work, "auction.json", read);
  };
  const steps = [{ ratioUpTo: null, decrement: "0.1" }];
  const tables = [1, 2, 3].map((regime) => ({ regime, minTrancheTarget: 1, steps }));
  const nextPrice = ({ result }) => result.rounds[0].edcs.North.nextPrice;

  test("an emptied round stops the result, and no later round takes its place", () => {
    const { rounds } = DECREMENTS.example;
    const blank = Object.fromEntries(Object.keys(rounds[0]).map((key) => [key, ""]));
    expect(after({ rounds: rounds.with(2, blank) })).toMatchObject({
      result: null,
      faults: ["rounds.2.excessSupplyUpperBound"],
    });
    expect(after({ rounds: [...rounds, blank] }).result).toEqual(after().result);
  });

  test("a change of file leaves none of the last one's tables", () => {
    expect(nextPrice(after(auction({ tables })))).toBe("9.450");
    expect(after(auction({ tables }), auction())).toEqual(after(auction()));
    expect(nextPrice(after(auction()))).toBe("10.185");
  });

  test("bids and prices are marked when they would pass for another round's", () => {
    expect(after(auction()).warnings).toEqual([]);
    expect(after(auction(), { firstRound: "6", startingRegime: "2" }).warnings).toEqual([
      "Given for a start in round 1: the starting prices and the tranches bid.",
    ]);
    const reported = { ...DECREMENTS.example.reported, round: "2" };
    expect(after({ from: "prices", reported }).warnings).toEqual([
      "Given for round 1: the two rounds' prices and the total excess supply.",
    ]);
  });
});

describe("the gilts tool", () => {
  const { after, run } = screenOf({ example: GILTS, inputs: GILT_INPUTS, calculate: calculateDelivery });
  const gilt = (name, isin, coupon) => {
    return { name, isin, coupon, kind: "conventional", maturity: "2021-09-07", issueDate: "2005-03-07" };
  };
  const [A, B] = [gilt("Four", "GB0000000011", "4"), gilt("Five", "GB0000000022", "5")];
  const open =
    (...rows) =>
    (work) =>
      withFiles(work, "gilts.csv", rows).values;
  const price = ({ isin }, cleanPrice, priceDate = "2011-05-16") => ({ isin, cleanPrice, priceDate });
  const OPENED = open(A, B, price(A, "102"), price(B, "112"));
  const FIGURES = { priceFactor: "0.85", initialAccrued: "900", dailyAccrued: "11" };
  const OWN = [OPENED, { futuresPrice: "119", lots: "2" }, { edsp: "118" }];
  const invoice = (...steps) => after(...steps).result.invoice.result;

  test("real gilts are never invoiced at the example's EDSP, in any month", () => {
    expect(invoice(OPENED, { futuresPrice: "119", lots: "2" })).toBeNull();
    expect(after(...OWN)).toMatchObject({ warnings: [], result: { invoice: { result: { edsp: "118" } } } });
  });

  test("the exchange's figures go with their gilt, whether it is chosen or becomes the cheapest", () => {
    expect(invoice(...OWN, FIGURES)).toMatchObject({ entry: { name: "Four" }, accruedSource: "list" });
    const dearer = (work) =>
      edited(GILT_INPUTS, work, { gilts: work.gilts.with(0, { ...work.gilts[0], cleanPrice: "110" }) });
    for (const change of [{ gilt: "Five" }, dearer]) {
      expect(invoice(...OWN, FIGURES, change)).toEqual(invoice(...OWN, change));
      expect(invoice(...OWN, change)).toMatchObject({ entry: { name: "Five" }, accruedSource: "derived" });
    }
    expect(run([...OWN, FIGURES, { gilt: "Five" }, { gilt: "Four" }])).toMatchObject(FIGURES);
  });

  test.each([
    ["month", { deliveryMonth: "2011-09" }, { futuresPrice: "117" }],
    ["contract", { notionalCoupon: "4" }, { futuresPrice: "101" }],
    ["notice day", { noticeDay: "2011-06-14" }, {}],
    ["day of prices", open(price(A, "103", "2011-05-17")), { futuresPrice: "120" }],
  ])("a change of %s leaves no figure of the last one", (key, change, typed) => {
    const isKept = key === "day of prices";
    const afresh = [
      OPENED,
      change,
      { futuresPrice: "119", lots: "2", ...typed },
      isKept ? { edsp: "118" } : {},
    ];
    expect(after(...OWN, change, typed)).toEqual(after(...afresh));
    expect(run([...OWN, change]).futuresPrice).toBe(key === "notice day" ? "119" : "");
    expect(invoice(...OWN, change, typed) !== null).toBe(isKept);
  });

  test("a change of file leaves no price, nor day of prices, from the last one", () => {
    const prices = run([OPENED, open(price(A, "103", "2011-05-17"))]).gilts.map((row) => row.cleanPrice);
    expect(prices).toEqual(["103", ""]);
    expect(after(OPENED, open(B))).toEqual(after(open(B)));
  });
});

describe("the tagging tool", () => {
  const read = (...lines) =>
    JOBS.read({ files: [{ name: "a.csv", bytes: bytes(...lines) }], options: {} }, () => undefined).rows;
  const formOf = (saved) => traced(tagging.INPUTS, tagging.EXAMPLE_VALUES, tagging.valuesOf(saved));
  const START = { ...TAGGING, origins: formOf(TAGGING).origins };
  const open = (work, periods) => tagging.withPeriods(work, periods, "a.csv").work;
  const price = (work) => workPeriod(work, work.periods[work.selected]).pricing.systemPrice;
  const warnings = (work) =>
    marksOf(tagging.INPUTS, formOf(work))
      .filter(isWarning)
      .map(({ text }) => text);
  const PLAIN = read("Volume,Price", "10,40", "10,60");

  test("a change of file leaves none of the last one's terms", () => {
    const actions = ["40", "60"].map((price) => ({ id: price, volume: "10", price }));
    const first = open(START, read(JSON.stringify({ par: "20", actions })));
    expect(price(first)).toBe("50.000000");
    expect([price(open(first, PLAIN)), price(open(START, PLAIN))]).toEqual(["60.000000", "60.000000"]);
  });

  test("the example's BRL is marked under the rules that use it", () => {
    expect(warnings(open(START, PLAIN))).toEqual([]);
    expect(warnings({ ...open(START, PLAIN), rules: "annex" })).toEqual(["Still the worked example's: BRL."]);
  });

  test("a change of period shows what is left of the example in that one", () => {
    const [period] = TAGGING.periods;
    const periods = TAGGING.periods.with(0, { ...period, actions: "Mine\t\t7\t41", opened: period });
    expect(warnings({ ...START, periods })).toEqual(["Still the worked example's: the market price."]);
    expect(warnings({ ...START, periods, selected: 1 })).toEqual([]);
  });
});
