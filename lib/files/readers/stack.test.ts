import { expect, test } from "vitest";
import { calcImbalance } from "@/lib/calculators/imbalance/calc";
import { calcTagging } from "@/lib/calculators/tagging/calc";
import { adjustedVolumes, differences } from "@/lib/calculators/tagging/elexon";
import { readStack } from "./stack";

const read = (text) => readStack(new TextEncoder().encode(text));

// Figures published by Elexon for 1 April 2021, period 4: the actions that de minimis and arbitrage touch.
const RECORDS = [
  ["T_SPLN-1", 1, 50, -3.5361, -3.5361, -1.5361],
  ["T_DRAXX-1", -1, -61, -0.0047, -0.0047, -0.0047],
  ["T_DRAXX-1", -1, -61, -33.4823, -33.4823, -33.4823],
  ["T_SHBA-2", -1, 35, 2, 2, 0],
  ["T_HUMR-1", -1, 63.75, 0.0833, 0, 0],
  ["T_HUMR-1", -2, 63.75, 6.5833, 6.5833, 6.5833],
  ["T_DRAXX-1", -1, 200, 0.0049, 0, 0],
].map(([id, bidOfferPairId, originalPrice, volume, dmatAdjustedVolume, arbitrageAdjustedVolume], index) => ({
  settlementDate: "2021-04-01",
  settlementPeriod: 4,
  sequenceNumber: index + 1,
  ...{ id, bidOfferPairId, originalPrice, volume, dmatAdjustedVolume, arbitrageAdjustedVolume },
  finalPrice: 0,
}));
const csv = (records) => [Object.keys(records[0]), ...records.map(Object.values)].join("\n");
const insights = (data) => JSON.stringify({ metadata: { datasets: ["ISPSTACK"] }, data });

test("a stack read from Elexon's fields tags to Elexon's adjusted volumes, and to others under another DMAT", () => {
  const [period] = read(csv(RECORDS)).rows;
  const differing = (input) =>
    calcTagging(input).actions.flatMap((split, index) =>
      differences(adjustedVolumes(split), period.actions[index]),
    );
  expect(differing(period)).toEqual([]);
  expect(differing({ ...period, dmat: "0.05" })).toEqual(["dmatAdjustedVolume", "arbitrageAdjustedVolume"]);
});

test("Insights JSON, a list of its replies and the CSV read the same", () => {
  expect(read(insights(RECORDS))).toEqual(read(csv(RECORDS)));
  expect(read(`[${insights(RECORDS.slice(0, 3))},${insights(RECORDS.slice(3))}]`)).toEqual(
    read(csv(RECORDS)),
  );
});

test("periods come out in time order, each with the DMAT of its day", () => {
  const { rows } = read(
    "Date,Period,Volume,Price\n2019-04-01,10,1,5\n2019-04-01,9,2,5\n2019-03-31,46,3,5\n2019-04-01,10,4,5\n",
  );
  expect(rows.map(({ settlementPeriod, dmat, actions }) => [settlementPeriod, dmat, actions.length])).toEqual(
    [
      [46, "1", 1],
      [9, "0.1", 1],
      [10, "0.1", 2],
    ],
  );
});

test("a typed list needs only volumes and prices, as people write them", () => {
  expect(read("My stack\nUnit;Volume (MWh);Price (£/MWh)\nA;(12,5);-£3,20\nTotal;-12,5;\n").rows).toEqual([
    { actions: [{ id: "A", volume: "-12.5", price: "-3.20" }] },
  ]);
});

test("an input of the command line is read as it is", () => {
  const input = { dmat: "1", brl: "5", actions: [{ id: "a", volume: "2", price: "3" }] };
  expect(read(JSON.stringify([input, input])).rows).toEqual([input, input]);
});

test("an unpriced action is kept for today's rules, and the annex leaves it out", () => {
  const unpriced = { ...RECORDS[0], id: "7", bidOfferPairId: null, originalPrice: null };
  const { rows, notices } = read(insights([unpriced, ...RECORDS]));
  expect(rows[0].actions[0]).toMatchObject({ id: "7", price: null });
  expect(notices).toEqual([expect.stringContaining("1 action has no price")]);
  expect(calcTagging(rows[0])).toEqual(calcTagging(read(insights(RECORDS)).rows[0]));
  expect(read(JSON.stringify(rows)).rows[0].actions[0]).toMatchObject({ price: null, unpriced: true });
});

test("flags, loss multipliers and a period's own prices reach today's calculation", () => {
  const [period] = read(
    "Volume,Price,soFlag,CADL,STOR flag,TLM,Reserve scarcity price,Buy adjuster\n" +
      "1,40,F,no,TRUE,0.98,50,\n1,900,T,no,FALSE,1.02,0,2\n1,30,,,,,0,\n",
  ).rows;
  expect(period.actions.map(({ transmissionLossMultiplier }) => transmissionLossMultiplier)).toEqual([
    "0.98",
    "1.02",
    undefined,
  ]);
  expect(calcImbalance(period)).toMatchObject({
    systemPrice: "52.000000",
    actions: [{ finalPrice: "50" }, { repriced: true }, { repriced: false }],
  });
});

test.each([
  [
    "Side,Volume,Price\nbid,5,10\nsell,5,10\noffer,5,\n",
    /Row 2, column B: .*a bid's volume is negative\n.*"sell" is not bid or offer\n.*Price is missing/,
  ],
  ["Period,Volume,Price\n51,5,10\n,5,10\n", /is not a settlement period.*\n.*Settlement period is missing/],
  [csv([...RECORDS, RECORDS[1]]), "Row 9: repeats action 2"],
  [insights(RECORDS.with(2, { ...RECORDS[2], volume: "lots" })), 'Record 3, volume: "lots" is not a number'],
  ["Volume,Price,SO flag\n5,10,maybe\n", /"maybe" is not true or false/],
  ["Volume,Price,Acceptance,SO flag\n5,,77,F\n", /Price is missing/],
  ["Volume,Price,Market price\n5,10,40\n6,10,41\n", /Market price is 41 here, but 40 earlier/],
  [insights([]), "The file has no actions in it."],
  ['{"data": [{"volume": 1', "not valid JSON"],
])("a spoiled file is refused with its place and cause (%#)", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
