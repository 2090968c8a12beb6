import { isZero } from "@/lib/exact/decimal";
import { formatCount } from "@/lib/exact/format";
import type { Problem } from "@/lib/exact/input-error";
import type { Column, Row, Table } from "@/lib/files/table";
import type { Period, Terms } from "./periods";
import { mwh, pounds, WHEN } from "./tables";
import { netVolume } from "./tag-rows";
import type { WorkedPeriod } from "./view";

export function whenOf({ settlementDate, settlementPeriod }: Period, index: number): Row {
  return { date: settlementDate ?? null, period: String(settlementPeriod ?? index + 1) };
}

function checkOf(worked: WorkedPeriod): string | null {
  const { differenceCount } = worked;
  if (differenceCount) return formatCount(differenceCount, "differs", "differ");
  if (worked.rules === "today" && worked.priceDiffers) return "Price differs";
  return differenceCount === null ? null : "Matches";
}

/** One period among many. */
export function summaryRow(worked: WorkedPeriod, actionCount = worked.rows.length): Row {
  const shared = { actionCount: String(actionCount), check: checkOf(worked) };
  if (worked.rules === "today") {
    const { pricing, change, publishedPrice } = worked;
    return {
      ...shared,
      niv: pricing.netImbalanceVolume,
      price: pricing.systemPrice,
      change: change === null || isZero(change) ? null : change,
      publishedPrice,
      repricedCount: String(pricing.actions.filter(({ repriced }) => repriced).length),
    };
  }
  const { bids, offers } = worked;
  return {
    ...shared,
    arbitrage: offers.arbitrage,
    tradeTagged: offers.tradeTagged,
    offers: offers.untagged,
    offersPrice: offers.untaggedPrice,
    bids: bids.untagged,
    bidsPrice: bids.untaggedPrice,
    net: netVolume(worked),
  };
}

export function failedRow(problems: Problem[]): Row {
  const needsPrice = problems.some(
    ({ field, message }) => field === "marketPrice" && message.startsWith("is required"),
  );
  return { check: needsPrice ? "Needs a market price" : "Has an error" };
}

const COLUMNS: Record<Terms["rules"], Column[]> = {
  today: [
    { key: "repricedCount", label: "Repriced", type: "number" },
    mwh("niv", "Net imbalance volume"),
    pounds("price", "Price"),
    pounds("change", "Change since opened"),
    pounds("publishedPrice", "Elexon's price"),
  ],
  annex: [
    mwh("arbitrage", "Arbitrage a side"),
    mwh("tradeTagged", "Trade tagged a side"),
    mwh("offers", "Offers left"),
    pounds("offersPrice", "Weighted price, offers"),
    mwh("bids", "Bids left"),
    pounds("bidsPrice", "Weighted price, bids"),
    mwh("net", "Net"),
  ],
};

export function periodsTable(rules: Terms["rules"], rows: Row[]): Table {
  const columns: Column[] = [
    ...WHEN,
    { key: "actionCount", label: "Actions", type: "number" },
    ...COLUMNS[rules],
    { key: "check", label: "Check" },
  ];
  const isUsed = ({ key }: Column): boolean =>
    !["date", "check", "change", "publishedPrice"].includes(key) || rows.some((row) => row[key]);
  return { title: "Periods", columns: columns.filter(isUsed), rows };
}
