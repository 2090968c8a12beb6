import { daysBetween, type IsoDate } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import type { Quote } from "@/lib/rules/quotes";

/** The day whose prices give the rulebook's baseline matrix (section 8). */
export const BASELINE_DATE = "2011-06-15";

/** Real: the European Central Bank's euro reference rates, in pounds and dollars per euro. */
const ECB_RATES: Record<IsoDate, [gbp: string, usd: string]> = {
  "2011-06-15": ["0.8797", "1.4292"],
  "2011-06-27": ["0.8897", "1.4205"],
  "2011-06-28": ["0.8942", "1.4261"],
  "2011-06-29": ["0.8998", "1.4425"],
  "2011-06-30": ["0.90255", "1.4453"],
  "2011-07-01": ["0.905", "1.4488"],
  "2011-07-04": ["0.9015", "1.45"],
  "2011-07-05": ["0.8984", "1.4461"],
  "2011-07-06": ["0.89485", "1.4318"],
  "2011-07-07": ["0.8921", "1.4247"],
  "2011-07-08": ["0.8932", "1.4242"],
  "2011-07-11": ["0.8807", "1.4056"],
  "2011-07-12": ["0.88265", "1.3975"],
  "2011-07-13": ["0.8823", "1.4073"],
  "2011-07-14": ["0.88095", "1.4202"],
  "2011-07-15": ["0.8775", "1.4146"],
  "2011-07-18": ["0.87315", "1.4045"],
  "2011-07-19": ["0.8789", "1.416"],
  "2011-07-20": ["0.88065", "1.4207"],
  "2011-07-21": ["0.8787", "1.4222"],
  "2011-07-22": ["0.8827", "1.4391"],
};

/** The eve of each margin day: the ECB's real rates, and an invented percentage move in gas since the baseline date. */
const DELIVERY_DAYS: Record<IsoDate, [gbp: string, usd: string, gasMove: string]> = {
  "2011-08-16": ["0.8785", "1.436", "-3"],
  "2011-09-16": ["0.8717", "1.376", "-9"],
  "2011-10-18": ["0.8702", "1.3676", "-13"],
  "2011-11-16": ["0.8543", "1.3484", "-16"],
  "2011-12-16": ["0.84055", "1.3064", "-21"],
  "2012-01-18": ["0.83385", "1.2831", "-24"],
  "2012-02-16": ["0.82845", "1.2982", "-17"],
  "2012-03-16": ["0.8295", "1.3116", "-12"],
  "2012-04-19": ["0.8171", "1.3086", "-14"],
  "2012-05-17": ["0.8008", "1.2682", "-18"],
  "2012-06-20": ["0.806", "1.2704", "-20"],
  "2012-07-18": ["0.784", "1.2234", "-19"],
  "2012-08-17": ["0.78515", "1.2337", "-16"],
  "2012-09-18": ["0.8035", "1.3054", "-12"],
};

/** The last day before this one on which the sample has quotes. */
export function sampleQuotesDateBefore(date: IsoDate): IsoDate {
  return Object.keys({ ...ECB_RATES, ...DELIVERY_DAYS }).findLast((day) => day < date) ?? BASELINE_DATE;
}

// Invented, as is every gas, coal and carbon figure below: the prices on the baseline date.
const GAS = { "2011-Q4": "68.40", "2012-Q1": "72.15", "2012-Q2": "66.30", "2012-Q3": "65.85" };
const COAL_BID = { "2011-Q4": "125.10", "2012-Q1": "126.40", "2012-Q2": "126.95", "2012-Q3": "127.70" };
const CARBON = { "2011-12": "15.20", "2012-12": "15.95" };

/** Percentage moves from the baseline date, taken in turn by the day. */
const MOVES = [
  "0",
  "-0.6",
  "-1.4",
  "-2.1",
  "-1.7",
  "-2.6",
  "-3.2",
  "-2.4",
  "-1.1",
  "0.4",
  "1.2",
  "0.7",
  "-0.9",
];

/** So that the sample shows both fallbacks. */
const NO_LAST_COAL_ASK = ["2011-06-28", "2011-07-05"];
const NO_CARBON_TRADES = ["2011-06-29", "2011-07-07"];

function moved(price: string, date: IsoDate, stride: number, stated?: string): string {
  const move = stated ?? MOVES[(daysBetween(BASELINE_DATE, date) * stride) % MOVES.length] ?? "0";
  return dec(price).times(dec(move).plus(100)).div(100).toFixed(2);
}

/** Empty for a day on which the sample has no rates. */
export function sampleQuotes(date: IsoDate): Quote[] {
  const rates = ECB_RATES[date] ?? DELIVERY_DAYS[date];
  if (!rates) return [];
  return [
    ...Object.entries(GAS).map(([contract, price]): Quote => ({
      date,
      series: "gas",
      contract,
      settle: moved(price, date, 1, rates[2]),
    })),
    ...Object.entries(COAL_BID).map(([contract, price]): Quote => {
      const bid = moved(price, date, 12);
      const oneSided = contract === "2012-Q3" && NO_LAST_COAL_ASK.includes(date);
      return {
        date,
        series: "coal",
        contract,
        bid,
        ask: oneSided ? undefined : dec(bid).plus("0.45").toFixed(2),
      };
    }),
    ...Object.entries(CARBON).map(([contract, price]): Quote => {
      const untraded = contract === "2012-12" && NO_CARBON_TRADES.includes(date);
      return { date, series: "carbon", contract, settle: untraded ? "0" : moved(price, date, 2) };
    }),
    { date, series: "gbp", contract: "", settle: rates[0] },
    { date, series: "usd", contract: "", settle: rates[1] },
  ];
}
