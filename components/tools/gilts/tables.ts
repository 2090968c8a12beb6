import type { Allocation } from "@/lib/calculators/gilts/allocation";
import type { DeliverableList, ListEntry } from "@/lib/calculators/gilts/deliverables";
import type { DrawnAllocation } from "@/lib/calculators/gilts/draw";
import type { Invoice } from "@/lib/calculators/gilts/invoice";
import { noticeDeadlines, type Notice } from "@/lib/calculators/gilts/notice";
import type { Amount } from "@/lib/calculators/gilts/payments";
import { COUPON_CASES } from "@/lib/calculators/gilts/price-factor";
import { sum } from "@/lib/exact/decimal";
import { formatCount, formatDayAndMonth } from "@/lib/exact/format";
import type { Column, Table } from "@/lib/files/table";
import { PERCENT } from "@/lib/files/parse/number";
import { KIND_TERMS } from "@/lib/calculators/gilts/gilt-kinds";
import type { RowsColumn } from "../row-cell";
import type { TypedGilt } from "./values";

export const GILT_COLUMNS: RowsColumn[] = [
  { key: "name", label: "Gilt", aliases: ["Instrument name"] },
  { key: "coupon", label: "Coupon (%)", type: "number", unit: PERCENT },
  { key: "maturity", label: "Maturity", type: "date", aliases: ["Redemption date", "Maturity date"] },
  { key: "issueDate", label: "First issued", type: "date", aliases: ["First issue date"] },
  { key: "firstCouponDate", label: "First coupon", type: "date", placeholder: "If recent" },
  { key: "amountMillions", label: "In issue (£m)", type: "number", aliases: ["Total amount in issue"] },
  { key: "cleanPrice", label: "Clean price", type: "number", aliases: ["Price"] },
  {
    key: "kind",
    label: "Kind",
    options: [
      ["", "From its name"],
      ...Object.entries(KIND_TERMS).map(([kind, { label }]): [string, string] => [kind, label]),
    ],
  },
  { key: "isin", label: "ISIN" },
];

export const DAY_COLUMNS: RowsColumn[] = [
  { key: "fullyPaidOn", label: "Fully paid on", type: "date" },
  { key: "largeEnoughFrom", label: "Large enough from", type: "date" },
  { key: "largeEnoughUntil", label: "Large enough until", type: "date" },
];

export function number(key: string, label: string, places?: number): Column {
  return { key, label, type: "number", places };
}

/** The gilts as typed, in a form that can be opened again. */
export function giltsTable(gilts: TypedGilt[]): Table {
  return {
    title: "Gilts",
    columns: [...GILT_COLUMNS, ...DAY_COLUMNS].map(({ key, label, type }) => ({ key, label, type })),
    rows: gilts,
  };
}

export function deadlinesTable(notice: Notice): Table {
  return {
    title: "Deadlines",
    columns: [
      { key: "day", label: "Day", type: "date" },
      { key: "time", label: "By (London)" },
      { key: "party", label: "Who" },
      { key: "duty", label: "What" },
    ],
    rows: noticeDeadlines(notice).map((deadline) => ({ ...deadline })),
  };
}

/** Deliverable gilts first. Each keeps its position among the gilts typed. */
export function inListOrder({ entries }: DeliverableList): (ListEntry & { position: number })[] {
  return entries
    .map((entry, position) => ({ ...entry, position }))
    .sort((a, b) => Number(b.deliverable) - Number(a.deliverable));
}

function couponPeriod({ factor, firstCouponChoices }: ListEntry): string | null {
  if (!factor) return null;
  const assumed = firstCouponChoices.length > 0 ? " (first coupon date assumed)" : "";
  return `${COUPON_CASES[factor.couponCase]}${factor.exDividend ? ", ex-dividend" : ""}${assumed}`;
}

export function listTable(list: DeliverableList): Table {
  return {
    title: "List of Deliverable Gilts",
    columns: [
      { key: "name", label: "Gilt" },
      { key: "status", label: "List" },
      { key: "days", label: "May be delivered" },
      number("priceFactor", "Price Factor", 7),
      number("accrued", "Accrued per £100", 6),
      { key: "period", label: "Coupon period" },
      { key: "exDividendDate", label: "Ex-dividend date", type: "date" },
      { key: "reasons", label: "Why" },
    ],
    rows: inListOrder(list).map((entry) => ({
      name: entry.name,
      status: entry.deliverable ? "In" : "Out",
      days:
        entry.deliveryDays &&
        [entry.deliveryDays.first, entry.deliveryDays.last].map(formatDayAndMonth).join(" to "),
      priceFactor: entry.factor?.priceFactor ?? null,
      accrued: entry.factor?.accruedInterest ?? null,
      period: couponPeriod(entry),
      exDividendDate: entry.factor?.exDividendDate ?? null,
      reasons: entry.reasons.map(({ text, clause }) => `${text}: ${clause}.`).join(" "),
    })),
  };
}

const BUYER_PAYS = "Buyer pays Seller";
const PAYERS = { buyer: BUYER_PAYS, seller: "Seller pays Buyer" };

export function payments(invoice: Invoice): { name: string; direction: string; amount: Amount }[] {
  const { settlementPayment: payment, lateInterest: interest, lateDividend: dividend } = invoice;
  const all = [{ name: "Invoicing amount", direction: BUYER_PAYS, amount: invoice as Amount }];
  if (payment) {
    all.push({
      name: "Settlement payment",
      direction: payment.payer ? PAYERS[payment.payer] : "Nothing is due",
      amount: payment,
    });
  }
  if (interest) {
    all.push({
      name: `Interest, ${formatCount(interest.days, "day")} late`,
      direction: BUYER_PAYS,
      amount: interest,
    });
  }
  if (dividend) {
    const direction = dividend.payer === "seller" ? PAYERS.seller : "It pays the Buyer itself";
    all.push({ name: "Dividend passed on", direction, amount: dividend });
  }
  return all;
}

export function paymentsTable(invoice: Invoice): Table {
  return {
    title: "Payments",
    columns: [
      { key: "name", label: "Payment" },
      number("total", "All lots (£)", 2),
      number("perLot", "Per lot (£)", 2),
      { key: "direction", label: "Through the clearing house" },
    ],
    rows: payments(invoice).map(({ name, direction, amount }) => ({
      name,
      direction,
      perLot: amount.perLot,
      total: amount.total,
    })),
  };
}

export function allocationTable(allocation: Allocation[]): Table {
  const total = (key: "position" | "lots"): string => sum(allocation.map((row) => row[key])).toFixed();
  return {
    title: "Allocation",
    columns: [
      { key: "name", label: "Buyer" },
      number("lots", "Allocated (lots)"),
      number("share", "Exact share", 4),
      number("position", "Position (lots)"),
    ],
    rows: allocation.map(({ name, position, share, lots }) => ({
      name,
      position: String(position),
      share,
      lots: String(lots),
    })),
    total: { name: "Total", position: total("position"), lots: total("lots") },
  };
}

export function drawTable(draw: DrawnAllocation[], seed: string): Table {
  return {
    title: "Gilts drawn",
    note: `Drawn from the seed ${seed}.`,
    columns: [{ key: "name", label: "Buyer" }, { key: "gilt", label: "Gilt" }, number("lots", "Lots")],
    rows: draw.flatMap(({ name, gilts }) =>
      gilts.map(({ gilt, lots }) => ({ name, gilt, lots: String(lots) })),
    ),
  };
}
