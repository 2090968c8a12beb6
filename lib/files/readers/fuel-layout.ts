import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import { FUEL_NAMES, type Fuel } from "@/lib/rules/formula";
import type { ListLayout } from "../layouts";

export interface Prices {
  /** Gas and carbon. */
  settle?: DecimalText;
  /** Coal, which may be quoted on one side only. */
  bid?: DecimalText;
  ask?: DecimalText;
}

export interface FuelRow extends Prices {
  date: IsoDate;
  fuel: Fuel;
  /** 2011-Q4, or 2011-12 for carbon. */
  contract: string;
}

export type Key = keyof FuelRow | "unit" | "hub" | "instrument";

export const FUEL_LAYOUT: ListLayout<Key> = {
  fields: {
    date: {
      label: "Date",
      aliases: [
        "Trading date",
        "Trade date",
        "Quote date",
        "Price date",
        "Settlement date",
        "Business date",
        "As of",
        "Day",
      ],
      grouping: true,
    },
    fuel: {
      label: "Fuel",
      aliases: ["Fuel type", "Commodity", "Product", "Index", "Market"],
      grouping: true,
    },
    contract: {
      label: "Contract",
      aliases: [
        "Delivery period",
        "Delivery",
        "Contract month",
        "Period",
        "Strip",
        "Tenor",
        "Quarter",
        "Month",
      ],
      required: true,
    },
    settle: {
      label: "Settle",
      aliases: ["Settle price", "Settlement", "Settlement price", "Sett", "Price", "Close"],
    },
    bid: { label: "Bid", aliases: ["Bid price"] },
    ask: { label: "Ask", aliases: ["Ask price", "Offer", "Offer price"] },
    unit: { label: "Unit", aliases: ["Units", "Price unit", "UoM", "Currency", "Currency code", "Ccy"] },
    hub: {
      label: "Hub",
      aliases: ["Trading hub", "Hub name", "Delivery point", "Trading point", "Location"],
      grouping: true,
    },
    instrument: { label: "Contract type", aliases: ["Instrument type", "Option type"] },
  },
  names: { choices: Object.values(FUEL_NAMES), field: "Fuel", figure: "Settle" },
  accepts: (has) => has("settle") || has("bid") || has("ask"),
  expected: "the columns Date, Fuel, Contract and Settle, or Bid and Ask",
};
