import { daysBetween, eachDay, type IsoDate } from "@/lib/exact/dates";
import { dec, roundDown, roundNearest, sum, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { formatDate } from "@/lib/exact/format";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import type { WorkingStep } from "../working";
import { DAYS_IN_YEAR, PRICE_UNITS_PER_LOT, unrounded } from "./contract";

const MAX_DAYS_LATE = 366;

export interface Amount {
  perLot: DecimalText;
  total: DecimalText;
  working: WorkingStep[];
}

/** Every sum in the contract is rounded for one lot, and only then multiplied. */
export function forLots(perLot: Decimal, lots: number, clause: string, working: WorkingStep[]): Amount {
  const total = perLot.times(lots).toFixed(2);
  const step = { label: "For all lots (£)", formula: `${perLot.toFixed(2)} × ${lots}`, value: total, clause };
  return { perLot: perLot.toFixed(2), total, working: [...working, step] };
}

export interface SettlementPayment extends Amount {
  /** Who pays the other, through the clearing house. Null when nothing is due. */
  payer: "buyer" | "seller" | null;
}

/** Term 11. */
export function settlementPayment(
  edsp: DecimalText,
  contractPrice: DecimalText,
  lots: number,
): SettlementPayment {
  const difference = dec(edsp).minus(contractPrice);
  const perLot = roundDown(difference.abs().times(PRICE_UNITS_PER_LOT), 2);
  const payer = perLot.isZero() ? null : difference.gt(0) ? "seller" : "buyer";
  const working = [
    {
      label: "EDSP less Contract price",
      formula: `${edsp} − ${contractPrice}`,
      value: difference.toFixed(),
      clause: "11.01",
    },
    {
      label: "Payment per lot (£)",
      formula: `${difference.abs().toFixed()} × 1000, rounded down to a penny`,
      value: perLot.toFixed(2),
      clause: "11.02",
    },
  ];
  return { payer, ...forLots(perLot, lots, "11.01", working) };
}

/** The clearing house's base rate, in per cent a year, at the close of every day from this one. */
interface BaseRate {
  from: IsoDate;
  rate: DecimalText;
}

interface Delay {
  settlementDay: IsoDate;
  transferDay: IsoDate;
  baseRates: BaseRate[];
}

export interface LateInterest extends Amount {
  days: number;
}

function delayProblems({ settlementDay, transferDay, baseRates }: Delay): Problem[] {
  const problems: Problem[] = [];
  const days = daysBetween(settlementDay, transferDay);
  if (days < 0 || days > MAX_DAYS_LATE) {
    problems.push({
      field: "transferDay",
      message: `must be from the Settlement Day, ${settlementDay}, to a year after it`,
    });
  }
  if (days > 0 && !baseRates.some(({ from }) => from <= settlementDay)) {
    problems.push({ field: "baseRates", message: `must include the rate in force on ${settlementDay}` });
  }
  baseRates.forEach(({ from }, index) => {
    if (baseRates.findIndex((other) => other.from === from) < index) {
      problems.push({ field: `baseRates.${index}.from`, message: "already has a rate" });
    }
  });
  return problems;
}

/** Term 12.06. The Buyer pays it and the Seller receives it. */
export function lateInterest(delay: Delay, invoicingAmount: Decimal, lots: number): LateInterest {
  throwIfAny(delayProblems(delay));
  const { settlementDay, transferDay } = delay;
  const latestFirst = delay.baseRates.toSorted((a, b) => daysBetween(a.from, b.from));
  const waiting = eachDay(settlementDay, transferDay).slice(0, -1);
  const days = waiting.length;
  // D × R is the sum of the daily rates, so the average never has to be rounded.
  const rateDays = sum(waiting.flatMap((day) => latestFirst.find(({ from }) => from <= day)?.rate ?? []));
  const perLot = roundNearest(rateDays.times(invoicingAmount).div(DAYS_IN_YEAR * 100), 2);

  const clause = "12.06";
  const average = unrounded(rateDays.div(Math.max(days, 1)));
  const working = [
    {
      label: "D, days late",
      formula: `${formatDate(settlementDay)} to ${formatDate(transferDay)}`,
      value: String(days),
      clause,
    },
    {
      label: "R, average base rate (%)",
      formula: "over those calendar days, without the last",
      value: average,
      clause,
    },
    {
      label: "Interest per lot (£)",
      formula: `${days}/365 × ${average}/100 × ${invoicingAmount.toFixed(2)}, to the nearest penny`,
      value: perLot.toFixed(2),
      clause,
    },
  ];
  return { days, ...forLots(perLot, lots, "12.05", working) };
}
