import type { IsoDate } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import { formatDay, formatEur, formatInstant } from "@/lib/exact/format";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Document } from "@/lib/files/document";
import type { Column, Row, Table } from "@/lib/files/table";
import { PRODUCT_NAMES } from "@/lib/rules/cells";
import { OUR_READING } from "@/lib/rules/delivery-terms";
import { quoted } from "@/lib/rules/fuel-prices";
import type { Payable, SettledTrade } from "@/lib/settlement/difference-payments";
import { monthName } from "@/lib/settlement/months";
import type { Revision, Statement, StatementFigures } from "@/lib/settlement/statements";
import { exactTotal, type DayWorking, type PeriodWorking } from "@/lib/settlement/working";
import { numberColumn } from "./columns";
import type { Printable } from "./write-report";

/** The parties as they were named when a statement was issued. */
export interface StatementHeading extends Pick<Document, "issuer" | "banner"> {
  roundName: string;
  buyer: string;
  address: string;
}

export interface IssuedStatement extends Statement {
  heading: StatementHeading;
  reason: string | null;
  issuedAt: IsoInstant;
  dueOn: IsoDate;
}

export const NET_NOTE =
  "A positive net is paid by the seller, and a negative one by the buyer. Amounts are in euro, before VAT.";

/** the seller pays the buyer €1,200.00 */
export function describeNet(net: DecimalText): string {
  if (dec(net).isZero()) return "nothing is payable";
  return `${dec(net).gt(0) ? "the seller pays the buyer" : "the buyer pays the seller"} ${formatEur(dec(net).abs())}`;
}

/** With its cents, and any further places that it has. */
export function priceText(price: DecimalText): DecimalText {
  return quoted(price, 2).text;
}

export const PAYABLE_COLUMNS: Column[] = [
  numberColumn("mwh", "MWh", 3),
  numberColumn("toBuyer", "Seller owes (€)", 2),
  numberColumn("toSeller", "Buyer owes (€)", 2),
  numberColumn("net", "Net (€)", 2),
];

export function payableRow({ mwh, toBuyer, toSeller, net }: Payable): Row {
  return { mwh, toBuyer, toSeller, net };
}

export function tradesTable(figures: StatementFigures): Table {
  return {
    title: "Trades",
    note: NET_NOTE,
    columns: [
      { key: "id", label: "Trade" },
      { key: "product", label: "Product" },
      numberColumn("mw", "MW", 3),
      numberColumn("strike", "Strike (€/MWh)", 2),
      ...PAYABLE_COLUMNS,
    ],
    rows: figures.trades.map((trade) => ({ ...trade, product: PRODUCT_NAMES[trade.product] })),
    total: { id: "Total", ...payableRow(figures) },
  };
}

export function revisionTable({ supersedes, trades, difference }: Revision): Table {
  return {
    title: "What changed",
    note: `Against ${supersedes}. A cancelled trade has no net now, and a new one had none before.`,
    columns: [
      { key: "id", label: "Trade" },
      { key: "product", label: "Product" },
      numberColumn("netBefore", "Net before (€)", 2),
      numberColumn("net", "Net now (€)", 2),
      numberColumn("difference", "Difference (€)", 2),
    ],
    rows: trades.map((trade) => ({ ...trade, product: PRODUCT_NAMES[trade.product] })),
    total: { id: "Total", difference },
  };
}

const UNROUNDED =
  "Days and periods are kept exact, and downloads have every digit. Only a trade’s two monthly sums are rounded to the cent.";

export function daysTable(days: DayWorking[]): Table {
  return {
    title: "Days",
    note: UNROUNDED,
    columns: [{ key: "day", label: "Day", type: "date" }, ...PAYABLE_COLUMNS],
    rows: days.map((day) => ({ day: day.date, ...payableRow(day) })),
    total: { day: "Total", ...payableRow(exactTotal(days)) },
  };
}

const PERIOD_COLUMNS: Column[] = [
  { key: "start", label: "Start (Irish time)", type: "instant" },
  { key: "startUtc", label: "Start (UTC)", type: "utc-instant" },
  numberColumn("minutes", "Minutes", 0),
  numberColumn("price", "Pool price (€/MWh)"),
  numberColumn("countedPrice", "After any cap (€/MWh)"),
];

function periodRow({ start, minutes, price, countedPrice }: PeriodWorking): Row {
  return {
    start,
    startUtc: start,
    minutes: String(minutes),
    price: priceText(price),
    countedPrice: priceText(countedPrice),
  };
}

/** A row for each trade in each period: (price after any cap − strike) × MWh = net. */
export function periodsTable(trades: { trade: SettledTrade; periods: PeriodWorking[] }[]): Table {
  return {
    title: "Periods",
    columns: [
      { key: "trade", label: "Trade" },
      ...PERIOD_COLUMNS,
      numberColumn("strike", "Strike (€/MWh)", 2),
      ...PAYABLE_COLUMNS,
    ],
    rows: trades.flatMap(({ trade, periods }) =>
      periods.map((period) => ({
        trade: trade.id,
        strike: trade.strike,
        ...periodRow(period),
        ...payableRow(period),
      })),
    ),
  };
}

/** One product's periods for one MW, from which any of its trades can be checked. */
export function productPeriodsTable(title: string, periods: PeriodWorking[]): Table {
  return {
    title,
    note: "A trade’s difference in a period is (price after any cap − strike) × MW × MWh per MW.",
    columns: [...PERIOD_COLUMNS, numberColumn("mwh", "MWh per MW")],
    rows: periods.map((period) => ({ ...periodRow(period), mwh: period.mwh })),
  };
}

export function statementPrintable(statement: IssuedStatement, moreTables: Table[] = []): Printable {
  const { number, month, figures, heading, issuedAt, reason } = statement;
  const { revision, priceCap, net } = figures;
  const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
  const facts: [string, string | null | undefined][] = [
    ["Buyer", [heading.buyer, heading.address.replace(/\s*\n\s*/g, ", ")].filter(Boolean).join("\n")],
    ["Round", heading.roundName],
    ["Net for the month", sentence(describeNet(net))],
    ["Supersedes", revision && `${revision.supersedes}. Reason: ${reason}`],
    ["Difference", revision && sentence(describeNet(revision.difference))],
    ["Payment due", formatDay(statement.dueOn)],
    ["Price cap", priceCap && `${formatEur(priceCap)}/MWh`],
    ["Terms", `${OUR_READING} This is not a VAT invoice.`],
  ];
  return {
    issuer: heading.issuer,
    banner: heading.banner,
    title: `${revision ? "Revised statement" : "Statement"} for ${monthName(month)}`,
    subtitle: `${number}, issued on ${formatInstant(issuedAt)}`,
    footer: number,
    issuedAt,
    fileName: number,
    facts: facts.filter((fact): fact is [string, string] => Boolean(fact[1])),
    tables: [tradesTable(figures), ...(revision ? [revisionTable(revision)] : []), ...moreTables],
  };
}
