import { calcGiltBasis, type Basis } from "@/lib/calculators/gilts/basis";
import type { DeliveryCalendar } from "@/lib/calculators/gilts/calendar";
import type { DeliverableList } from "@/lib/calculators/gilts/deliverables";
import { calcGiltHedge, type Hedge } from "@/lib/calculators/gilts/hedge";
import { notInIssueProblems } from "@/lib/calculators/gilts/price-factor";
import { calcGiltShifts, type Shifts } from "@/lib/calculators/gilts/shifts";
import type { Outcome } from "../attempt";
import { remembering, renamed, WAITING } from "./outcomes";
import type { Values } from "./values";

/** The parts that start from clean prices. */
export interface Market {
  basis: Outcome<Basis[]>;
  shifts: Outcome<Shifts>;
  hedge: Outcome<Hedge>;
}

export const NO_MARKET: Market = { basis: WAITING, shifts: WAITING, hedge: WAITING };

/** A calculation has only some of the gilts, so its rows are not the screen's. */
function atRows(gilts: { row: number }[]): (field: string) => string {
  return (field) =>
    field
      .replace(/^gilts\.(\d+)(\.gilt(?=\.))?/, (_, index: string) => `gilts.${gilts[Number(index)]?.row}`)
      .replace(/^settlementDay$/, "purchaseDay");
}

export function marketCalculator(): (
  values: Values,
  calendar: DeliveryCalendar,
  list: DeliverableList,
) => Market {
  const [basisOf, shiftsOf, hedgeOf] = [
    remembering(calcGiltBasis),
    remembering(calcGiltShifts),
    remembering(calcGiltHedge),
  ];
  return (values, calendar, { entries }) => {
    const { deliveryMonth, closedLastTradingDay, futuresPrice, repoRate, nominal } = values;
    const purchaseDay = values.purchaseDay || calendar.listPublishedBy;
    const deliveryDay = values.deliveryDay || calendar.lastSettlementDay;
    const priced = entries.flatMap(({ name, gilt, plain, factor, deliveryDays }, row) => {
      const cleanPrice = values.gilts[row]?.cleanPrice;
      return gilt && plain && cleanPrice
        ? [{ row, name, gilt, priceFactor: factor?.priceFactor, cleanPrice, deliveryDays }]
        : [];
    });

    const basket = priced.filter(({ deliveryDays }) => deliveryDays);
    const input = {
      deliveryMonth,
      closedLastTradingDay,
      futuresPrice,
      purchaseDay,
      deliveryDay,
      gilts: basket,
    };
    const basis =
      basket.length > 0
        ? renamed(basisOf({ ...input, repoRate }), atRows(basket))
        : { result: [], problems: [] };
    // Yields need no futures price.
    if (!basis.result && futuresPrice) return { ...NO_MARKET, basis };

    const cheapest = basket[basis.result?.findIndex((row) => row.cheapest) ?? -1];
    const held = priced.filter(({ gilt }) => notInIssueProblems(gilt, purchaseDay, purchaseDay).length === 0);
    return {
      basis,
      shifts: cheapest ? renamed(shiftsOf(input), atRows(basket)) : WAITING,
      hedge: renamed(hedgeOf({ settlementDay: purchaseDay, nominal, cheapest, gilts: held }), atRows(held)),
    };
  };
}
