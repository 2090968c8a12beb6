import { z } from "zod";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, roundNearest, sum, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { formatDate } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { PRICE_UNITS_PER_LOT } from "./contract";
import { couponsKept, type Gilt } from "./coupons";
import { forLots, type Amount } from "./payments";
import { optional, poundsAndPence } from "./schemas";

/** The gross dividends on one lot that miss the Buyer when a transfer due on one day is made on another. */
export function dividendsPerLot(
  gilt: Gilt,
  due: IsoDate,
  made: IsoDate,
): { date: IsoDate; amount: Decimal }[] {
  return couponsKept(gilt, due, made < gilt.maturity ? made : gilt.maturity).map(({ date, amount }) => ({
    date,
    amount: roundNearest(amount.times(PRICE_UNITS_PER_LOT), 2),
  }));
}

export const lateDividendFields = {
  dividendReceivedBy: optional(
    z.enum(["transferor", "clearing-house"], 'must be "transferor" or "clearing-house"'),
  ),
  /** Pounds for one lot, where that is not the gross dividend. */
  dividendReceived: optional(poundsAndPence),
};

interface LateTransfer {
  gilt?: Gilt;
  lots: number;
  transferDay?: IsoDate;
  dividendReceivedBy?: "transferor" | "clearing-house";
  dividendReceived?: DecimalText;
}

export interface LateDividend extends Amount {
  /** Who owes it to the Buyer. The Seller pays through the clearing house. */
  payer: "seller" | "clearing-house";
}

/** Term 12.07. Null if the Buyer loses no dividend, or if there is no gilt to tell by. */
export function lateDividend(input: LateTransfer, settlementDay: IsoDate): LateDividend | null {
  const { gilt, lots, transferDay = settlementDay, dividendReceivedBy, dividendReceived } = input;
  const missed = gilt ? dividendsPerLot(gilt, settlementDay, transferDay) : [];
  const gross = sum(missed.map(({ amount }) => amount));
  if (dividendReceived === undefined && gross.isZero()) return null;
  if (transferDay <= settlementDay)
    throw InputError.at("dividendReceived", "is passed on only after a late transfer (term 12.07)");
  if (gilt && dec(dividendReceived ?? 0).gt(gross)) {
    const message = `is more than the ${gross.toFixed(2)} a lot that went ex-dividend during the delay`;
    throw InputError.at("dividendReceived", message);
  }

  const payer = dividendReceivedBy === "clearing-house" ? "clearing-house" : "seller";
  const perLot = dec(dividendReceived ?? gross);
  const working = [
    ...missed.map(({ date, amount }) => ({
      label: `Dividend of ${formatDate(date)}, per lot (£)`,
      formula: `cum-dividend on the Settlement Day, ${formatDate(settlementDay)}, but not on ${formatDate(transferDay)}`,
      value: amount.toFixed(2),
      clause: "12.07(a)",
    })),
    {
      label: "Passed on per lot (£)",
      formula: `what the ${payer === "seller" ? "Transferor" : "clearing house"} received${dividendReceived ? "" : ", taken to be gross"}`,
      value: perLot.toFixed(2),
      clause: "Procedures, Dividends",
    },
  ];
  return { payer, ...forLots(perLot, lots, "12.07", working) };
}
