import { z } from "zod";
import { dec, Decimal, sum, type DecimalText } from "@/lib/exact/decimal";
import { formatCount } from "@/lib/exact/format";
import { parseInput, positiveDecimal } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { roundHalfPennyDown, tickWarnings, unrounded } from "./contract";
import { lots, optional, rows } from "./schemas";

const edspInput = z.object({
  trades: rows(z.object({ price: positiveDecimal, lots })),
  bids: optional(rows(positiveDecimal)),
  offers: optional(rows(positiveDecimal)),
  lastTradingDay: optional(z.boolean("must be true or false")),
});

interface Determination {
  /** Null where exchange officials must decide. */
  edsp: DecimalText | null;
  basis: "one-trade" | "trades" | "bid-and-offer" | "officials";
  statement: string;
  working: WorkingStep[];
}

export interface Edsp extends Determination {
  warnings: string[];
}

function fromAverage(
  basis: Determination["basis"],
  statement: string,
  average: Decimal,
  formula: string,
  clause: string,
): Determination {
  const edsp = roundHalfPennyDown(average).toFixed(2);
  const working = [
    { label: "Average price", formula, value: unrounded(average), clause },
    { label: "EDSP", formula: "to the nearest penny; an exact half penny goes down", value: edsp, clause },
  ];
  return { edsp, basis, statement, working };
}

function forOfficials(reason: string, clause: string): Determination {
  const statement = `Exchange officials must decide the EDSP: ${reason}.`;
  const working = [{ label: "EDSP", formula: reason, value: "Officials decide", clause }];
  return { edsp: null, basis: "officials", statement, working };
}

function determine(input: z.output<typeof edspInput>): Determination {
  const { trades, bids = [], offers = [], lastTradingDay = true } = input;
  const [first] = trades;
  if (first && trades.length === 1) {
    const edsp = dec(first.price).toFixed(Math.max(2, dec(first.price).decimalPlaces()));
    const working = [
      { label: "EDSP", formula: "the price of the only trade", value: edsp, clause: "9.01(a)(i)" },
    ];
    return { edsp, basis: "one-trade", statement: "The price of the only trade.", working };
  }
  if (first) {
    const value = sum(trades.map((trade) => dec(trade.price).times(trade.lots)));
    const volume = sum(trades.map((trade) => trade.lots));
    const statement = `The average of ${formatCount(trades.length, "trade")}, weighted by lots.`;
    const formula = `sum of price × lots, ${value.toFixed()}, ÷ ${volume.toFixed()} lots`;
    return fromAverage("trades", statement, value.div(volume), formula, "9.01(a)(ii)");
  }
  if (bids.length === 0 || offers.length === 0) {
    const missing = bids.length > 0 ? "offer" : offers.length > 0 ? "bid" : "bid or offer";
    return forOfficials(`there was no trade and no ${missing}`, "9.01(c)");
  }
  if (!lastTradingDay) {
    return forOfficials(
      "there was no trade, and bids and offers bind only on the Last Trading Day",
      "9.01(b), (c)",
    );
  }
  const [bid, offer] = [Decimal.max(...bids), Decimal.min(...offers)];
  const formula = `(highest bid ${bid.toFixed()} + lowest offer ${offer.toFixed()}) ÷ 2`;
  const statement = "No trade: the mean of the highest bid and the lowest offer.";
  return fromAverage("bid-and-offer", statement, bid.plus(offer).div(2), formula, "9.01(b)");
}

/** Term 9.01, from the minute before 11:00. */
export function calcGiltEdsp(raw: unknown): Edsp {
  const input = parseInput(edspInput, raw);
  const prices = { trade: input.trades.map(({ price }) => price), bid: input.bids, offer: input.offers };
  const warnings = Object.entries(prices).flatMap(([noun, each = []]) =>
    each.flatMap((price, index) => tickWarnings(`The price of ${noun} ${index + 1}`, price)),
  );
  return { ...determine(input), warnings };
}
