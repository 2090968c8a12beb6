import { z } from "zod";
import { CONTRACTS } from "@/lib/calculators/gilts/contract";
import type { GiltRow } from "@/lib/files/readers/gilts";
import { originsSchema } from "../origins";

const text = z.string();
/** For a field that earlier saved work does not have. */
const blank = text.default("");

const typedGilt = z.object({
  name: blank,
  isin: blank,
  kind: blank,
  coupon: blank,
  maturity: blank,
  issueDate: blank,
  firstCouponDate: blank,
  amountMillions: blank,
  cleanPrice: blank,
  fullyPaidOn: blank,
  largeEnoughFrom: blank,
  largeEnoughUntil: blank,
});
export type TypedGilt = z.output<typeof typedGilt>;

const party = z
  .object({ member: blank, nominee: blank, settlementAgent: blank, otherDetails: blank })
  .prefault({});

/** Everything on the screen, as typed. */
export const valuesSchema = z.object({
  /** The part of the screen that shows. */
  view: z.enum(["basis", "gilts", "invoice", "allocation", "delay"]).default("basis"),
  deliveryMonth: text,
  notionalCoupon: text,
  shortestMonths: text,
  longestMonths: text,
  lowestCoupon: blank,
  highestCoupon: blank,
  closedLastTradingDay: blank,
  noticeDay: text,
  noticeTime: text,
  gilts: z.array(typedGilt),
  /** The day of the clean prices, if a file gave them. */
  pricedOn: blank,
  futuresPrice: text,
  purchaseDay: text,
  deliveryDay: text,
  repoRate: text,
  nominal: text.default("10000000"),
  trades: z.array(z.object({ price: text, lots: text })),
  bids: z.array(z.object({ price: text })),
  offers: z.array(z.object({ price: text })),
  edsp: text,
  gilt: text,
  lots: text,
  contractPrice: text,
  priceFactor: text,
  initialAccrued: text,
  dailyAccrued: text,
  movedSettlementDay: text,
  transferDay: text,
  baseRates: z.array(z.object({ from: text, rate: text })),
  dividendReceivedBy: blank,
  dividendReceived: blank,
  default: z
    .object({ party: blank, lots: blank, cleanPrice: blank, dealSettlesOn: blank, costs: blank })
    .prefault({}),
  tenderedLots: text,
  buyers: z.array(z.object({ name: text, position: text })),
  tenders: z.array(z.object({ gilt: text, lots: text })).default([]),
  seed: text.default("1"),
  seller: party,
  buyer: party,
});
export type Values = z.output<typeof valuesSchema>;

export const SAVE_FORMAT = {
  id: "gilts",
  version: 1,
  schema: valuesSchema.extend({ origins: originsSchema }),
};

export function asTyped(row: Partial<GiltRow> = {}): TypedGilt {
  return typedGilt.parse(row);
}

export const CONTRACT_TERMS = [
  "notionalCoupon",
  "shortestMonths",
  "longestMonths",
  "lowestCoupon",
  "highestCoupon",
] as const;

/** Undefined for terms of the user's own. */
export function contractOf(values: Values): (typeof CONTRACTS)[number] | undefined {
  return CONTRACTS.find((contract) =>
    CONTRACT_TERMS.every((term) => String(contract[term] ?? "") === values[term]),
  );
}
