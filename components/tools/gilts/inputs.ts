import { calcGiltCalendar } from "@/lib/calculators/gilts/calendar";
import { attempt } from "../attempt";
import { withoutBlankRows } from "../blank-rows";
import type { Inputs } from "../origins";
import { deliveryCalculator, type Delivery } from "./calculate";
import { contractOf, type Values } from "./values";

/** The screen shares it, so that its slow parts are worked out once. */
export const calculateDelivery = deliveryCalculator();

const deliveries = new WeakMap<Values, Delivery>();

function deliveryOf(values: Values): Delivery {
  const delivery = deliveries.get(values) ?? calculateDelivery(withoutBlankRows(values).input);
  deliveries.set(values, delivery);
  return delivery;
}

function monthOf({ deliveryMonth: typed }: Values): string | null {
  const deliveryMonth = typed.trim();
  return attempt(() => calcGiltCalendar({ deliveryMonth })).result && deliveryMonth;
}

/** The month and the contract, then whatever else a figure is for. Null while any of them is unknown. */
function future(values: Values, ...more: (string | undefined)[]): string | null {
  const parts = [monthOf(values), contractOf(values)?.name ?? "your own terms", ...more];
  return parts.every((part) => typeof part === "string") ? parts.filter(Boolean).join(", ") : null;
}

function edspDay(values: Values): string | null {
  return future(values, deliveryOf(values).notice.result?.edspDay);
}

function giltDelivered(values: Values): string | null {
  return future(values, deliveryOf(values).chosen.result?.name);
}

/** In the order in which they rest on each other: the futures price picks the cheapest gilt, and so on. */
export const INPUTS: Inputs<Values> = {
  gilts: { label: "the gilts", fields: ["gilts"] },
  days: {
    label: "the days of delivery",
    fields: ["deliveryDay", "noticeDay", "closedLastTradingDay", "movedSettlementDay", "transferDay"],
    heldFor: monthOf,
  },
  futuresPrice: {
    label: "the futures price",
    fields: ["futuresPrice"],
    heldFor: (values) => future(values, values.pricedOn && `prices of ${values.pricedOn}`),
  },
  repoRate: { label: "the repo rate", fields: ["repoRate"] },
  trades: {
    label: "the EDSP's trades and quotes",
    fields: ["trades", "bids", "offers"],
    heldFor: edspDay,
  },
  edsp: { label: "the published EDSP", fields: ["edsp"], heldFor: edspDay },
  lots: { label: "the lots delivered", fields: ["lots"] },
  contractPrice: {
    label: "the Contract price",
    fields: ["contractPrice"],
    heldFor: (values) => future(values),
  },
  exchange: {
    label: "the exchange's figures",
    fields: ["priceFactor", "initialAccrued", "dailyAccrued"],
    heldFor: giltDelivered,
  },
  dividend: { label: "the dividend received", fields: ["dividendReceived"], heldFor: giltDelivered },
  default: { label: "the default", fields: ["default"], heldFor: giltDelivered },
  baseRates: {
    label: "the base rates",
    fields: ["baseRates"],
    needsMark: ({ transferDay }) => transferDay.trim() !== "",
  },
  allocation: { label: "the allocation", fields: ["tenderedLots", "buyers", "tenders"] },
  parties: { label: "the parties", fields: ["seller", "buyer"] },
};
