import { z } from "zod";
import type { GiltRow } from "@/lib/files/readers/gilts";

const text = z.string();

const typedGilt = z.object({
  name: text,
  kind: text,
  coupon: text,
  maturity: text,
  issueDate: text,
  firstCouponDate: text,
  amountMillions: text,
  cleanPrice: text,
});
export type TypedGilt = z.output<typeof typedGilt>;

/** Everything on the screen, as typed. */
export const valuesSchema = z.object({
  deliveryMonth: text,
  notionalCoupon: text,
  shortestMonths: text,
  longestMonths: text,
  noticeDay: text,
  noticeTime: text,
  gilts: z.array(typedGilt),
  futuresPrice: text,
  purchaseDay: text,
  deliveryDay: text,
  repoRate: text,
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
  tenderedLots: text,
  buyers: z.array(z.object({ name: text, position: text })),
});
export type Values = z.output<typeof valuesSchema>;

export function asTyped(row: GiltRow): TypedGilt {
  const {
    name,
    kind,
    coupon = "",
    maturity = "",
    issueDate,
    firstCouponDate = "",
    amountMillions = "",
    cleanPrice = "",
  } = row;
  return { name, kind, coupon, maturity, issueDate, firstCouponDate, amountMillions, cleanPrice };
}
