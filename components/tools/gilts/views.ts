import { createContext } from "react";
import type { Problem } from "@/lib/exact/input-error";
import { CONTRACT_TERMS, type Values } from "./values";

export type View = Values["view"];

/** The screen's views, in order, each with the fields that are typed in it. The delivery month shows in all. */
export const VIEWS = {
  basis: {
    label: "Cheapest to deliver",
    fields: ["futuresPrice", "purchaseDay", "deliveryDay", "repoRate", "nominal"],
  },
  gilts: { label: "Gilts and list", fields: ["gilts", ...CONTRACT_TERMS] },
  invoice: {
    label: "Notice and invoice",
    fields: [
      "noticeDay",
      "noticeTime",
      "trades",
      "bids",
      "offers",
      "edsp",
      "gilt",
      "lots",
      "contractPrice",
      "priceFactor",
      "initialAccrued",
      "dailyAccrued",
    ],
  },
  allocation: {
    label: "Allocation and documents",
    fields: ["tenderedLots", "buyers", "tenders", "seed", "seller", "buyer"],
  },
  delay: {
    label: "Delay and default",
    fields: [
      "closedLastTradingDay",
      "movedSettlementDay",
      "transferDay",
      "baseRates",
      "dividendReceivedBy",
      "dividendReceived",
      "default",
    ],
  },
} satisfies Record<View, { label: string; fields: (keyof Values)[] }>;
export const VIEW_IDS = Object.keys(VIEWS) as View[];

export function viewOf({ field }: Problem): View | undefined {
  return VIEW_IDS.find((view) => VIEWS[view].fields.some((name) => `${field}.`.startsWith(`${name}.`)));
}

export const ViewContext = createContext<{ view: View; show: (view: View) => void }>({
  view: "basis",
  show: () => undefined,
});
