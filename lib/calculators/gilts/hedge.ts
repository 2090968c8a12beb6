import { z } from "zod";
import { fixed, type DecimalText } from "@/lib/exact/decimal";
import { throwIfAny } from "@/lib/exact/input-error";
import { parseInput, positiveDecimal } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { marketStep, PRICE_UNITS_PER_LOT } from "./contract";
import { notInIssueProblems } from "./price-factor";
import { calendarDate, gilt, optional, rows } from "./schemas";
import { cashFlowsOn, describeYield, riskAt, type GiltYield } from "./yield";

const priced = z.object({ name: z.string(), gilt, cleanPrice: positiveDecimal });

const hedgeInput = z.object({
  settlementDay: calendarDate,
  /** Pounds nominal held of each gilt. */
  nominal: positiveDecimal,
  /** The gilt that the future follows. Without it there are yields but no hedge. */
  cheapest: optional(priced.extend({ priceFactor: positiveDecimal })),
  gilts: rows(priced),
});

export interface HedgedGilt extends GiltYield {
  name: string;
  cleanPrice: DecimalText;
  /** Pounds that the holding loses when its yield rises by a basis point. */
  holdingBasisPointValue: DecimalText;
  /** Futures to sell against it, to two places. */
  hedgeLots: DecimalText | null;
}

export interface Hedge {
  /** Pounds for one lot of the future. */
  futureBasisPointValue: DecimalText | null;
  gilts: HedgedGilt[];
  working: WorkingStep[];
}

/** Beyond the contract: the futures that offset a holding when all yields move together. */
export function calcGiltHedge(raw: unknown): Hedge {
  const { settlementDay: day, nominal, cheapest, gilts } = parseInput(hedgeInput, raw);
  throwIfAny([
    ...gilts.flatMap(({ gilt }, index) => notInIssueProblems(gilt, day, day, `gilts.${index}.gilt.`)),
    ...(cheapest ? notInIssueProblems(cheapest.gilt, day, day, "cheapest.gilt.") : []),
  ]);
  const valued = gilts.map((row, index) => {
    const flows = cashFlowsOn(row.gilt, day);
    return { ...row, flows, risk: riskAt(flows, row.cleanPrice, `gilts.${index}.cleanPrice`) };
  });
  const followed =
    cheapest && riskAt(cashFlowsOn(cheapest.gilt, day), cheapest.cleanPrice, "cheapest.cleanPrice");
  const perLot = cheapest && followed?.basisPointValue.times(PRICE_UNITS_PER_LOT).div(cheapest.priceFactor);
  const working =
    perLot && followed
      ? [
          marketStep(
            `Basis point of ${cheapest.name}, per £100`,
            "the cheapest to deliver",
            followed.basisPointValue,
          ),
          marketStep(
            "Basis point of one lot (£)",
            `× 1000 ÷ its Price Factor, ${cheapest.priceFactor}`,
            perLot,
          ),
        ]
      : [];

  return {
    futureBasisPointValue: perLot ? fixed(perLot, 2) : null,
    working,
    gilts: valued.map(({ name, gilt, cleanPrice, flows, risk }) => {
      const figures = describeYield(gilt, day, flows, risk);
      const holding = risk.basisPointValue.times(nominal).div(100);
      const lots = perLot?.gt(0) ? holding.div(perLot) : null;
      figures.working.push(
        marketStep("Basis point of the holding (£)", `× ${nominal} ÷ 100`, holding),
        ...working,
        ...(lots ? [marketStep("Lots to sell", "the holding's basis point ÷ one lot's", lots)] : []),
      );
      return {
        name,
        cleanPrice,
        ...figures,
        holdingBasisPointValue: fixed(holding, 2),
        hedgeLots: lots && fixed(lots, 2),
      };
    }),
  };
}
