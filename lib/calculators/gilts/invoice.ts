import { z } from "zod";
import { daysBetween, type IsoDate } from "@/lib/exact/dates";
import { dec, fixed, sum, ZERO, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import { InputError, throwIfAny, type Problem } from "@/lib/exact/input-error";
import { decimalText, isoDate, parseInput, positiveDecimal } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { lastBusinessDayOf } from "./calendar";
import { PRICE_UNITS_PER_LOT, roundHalfPennyDown, tickWarnings, unrounded } from "./contract";
import { accrualOn } from "./coupons";
import { dividendsPerLot, lateDividend, lateDividendFields, type LateDividend } from "./dividends";
import { deliveryDayProblems, noticeInput, settleNotice } from "./notice";
import { forLots, lateInterest, settlementPayment } from "./payments";
import type { Amount, LateInterest, SettlementPayment } from "./payments";
import { firstCouponWarnings, notInIssueProblems } from "./price-factor";
import { businessDay, deliveryDays, gilt, interestRate, lots, optional, rows } from "./schemas";

const invoiceInput = noticeInput.extend({
  edsp: positiveDecimal,
  priceFactor: positiveDecimal,
  lots,
  initialAccrued: optional(decimalText),
  dailyAccrued: optional(decimalText),
  gilt: optional(gilt),
  deliveryDays: optional(deliveryDays),
  movedSettlementDay: optional(businessDay),
  contractPrice: optional(positiveDecimal),
  transferDay: optional(businessDay),
  baseRates: optional(rows(z.object({ from: isoDate, rate: interestRate }))),
  ...lateDividendFields,
});
type InvoiceInput = z.output<typeof invoiceInput>;

export interface Invoice extends Amount {
  noticeDay: IsoDate;
  settlementDay: IsoDate;
  /** The three parts of one lot's amount, in pounds, before the rounding of term 10.02. */
  principal: DecimalText;
  accrued: DecimalText;
  dividendDeducted: DecimalText;
  accruedSource: "list" | "derived";
  settlementPayment: SettlementPayment | null;
  lateInterest: LateInterest | null;
  lateDividend: LateDividend | null;
  warnings: string[];
}

function leavesMonth({ deliveryMonth }: InvoiceInput, settlementDay: IsoDate): boolean {
  return !settlementDay.startsWith(deliveryMonth);
}

function invoiceProblems(input: InvoiceInput, scheduledDay: IsoDate, settlementDay: IsoDate): Problem[] {
  const problems = input.gilt ? notInIssueProblems(input.gilt, scheduledDay, settlementDay, "gilt.") : [];
  const missing = (["initialAccrued", "dailyAccrued"] as const).filter((field) => input[field] === undefined);
  if (missing.length === 1 || !input.gilt) {
    const message = "is required: give both of the exchange's accrued figures, or neither and the gilt";
    problems.push(...missing.map((field) => ({ field, message })));
  }
  problems.push(...deliveryDayProblems(scheduledDay, input.deliveryDays));
  if (settlementDay < scheduledDay) {
    problems.push({
      field: "movedSettlementDay",
      message: `must not be before the usual day, ${scheduledDay}`,
    });
  } else if (leavesMonth(input, settlementDay) && !input.gilt) {
    problems.push({
      field: "gilt",
      message: "is required when settlement leaves the delivery month (term 13.02)",
    });
  }
  return problems;
}

/** Term 13.02: the dividend on one lot that the Buyer loses because settlement slipped out of the month. */
function lostDividend(input: InvoiceInput, scheduledDay: IsoDate, settlementDay: IsoDate): Decimal {
  if (!input.gilt || !leavesMonth(input, settlementDay)) return ZERO;
  // Under term 13.01 the scheduled day is itself outside the month, and would have been its last business day.
  const dayInMonth = leavesMonth(input, scheduledDay) ? lastBusinessDayOf(input.deliveryMonth) : scheduledDay;
  return sum(dividendsPerLot(input.gilt, dayInMonth, settlementDay).map(({ amount }) => amount));
}

interface Accrued {
  source: Invoice["accruedSource"];
  amount: Decimal;
  working: WorkingStep[];
}

function accruedPerLot(input: InvoiceInput, settlementDay: IsoDate, dividend: Decimal): Accrued {
  const { initialAccrued, dailyAccrued } = input;
  const clause = "10.01";
  if (initialAccrued !== undefined && dailyAccrued !== undefined) {
    const days = daysBetween(`${input.deliveryMonth}-01`, settlementDay) + 1;
    const amount = dec(dailyAccrued).times(days).plus(initialAccrued);
    const formula = `IA + DA × T = ${initialAccrued} + ${dailyAccrued} × ${days}`;
    const working = [
      {
        label: "T, days",
        formula: "from the 1st to the Settlement Day, both included",
        value: String(days),
        clause,
      },
      { label: "Accrued interest per lot (£)", formula, value: amount.toFixed(), clause },
    ];
    return { source: "list", amount, working };
  }
  if (!input.gilt) throw InputError.at("gilt", "is required to derive accrued interest");
  const accrual = accrualOn(input.gilt, settlementDay);
  // The day's own accrual has already lost the dividend. Put it back, or term 13.02 would take it twice.
  const amount = accrual.accrued.times(PRICE_UNITS_PER_LOT).plus(dividend);
  const formula = `1000 × ${accrual.formula}${dividend.isZero() ? "" : ` + ${dividend.toFixed(2)}, as if cum-dividend`}`;
  const label = "Accrued interest per lot, derived for the Settlement Day (£)";
  return {
    source: "derived",
    amount,
    working: [{ label, formula, value: unrounded(amount), clause: accrual.clause }],
  };
}

/** Term 10, with terms 11, 12.06, 12.07 and 13.02 where the input calls for them. */
export function calcGiltInvoice(raw: unknown): Invoice {
  const input = parseInput(invoiceInput, raw);
  const { edsp, priceFactor, contractPrice, transferDay, baseRates = [] } = input;
  const notice = settleNotice(input);
  const settlementDay = input.movedSettlementDay ?? notice.settlementDay;
  throwIfAny(invoiceProblems(input, notice.settlementDay, settlementDay));

  const principal = dec(edsp).times(priceFactor).times(PRICE_UNITS_PER_LOT);
  const dividend = lostDividend(input, notice.settlementDay, settlementDay);
  const accrued = accruedPerLot(input, settlementDay, dividend);
  const exact = principal.plus(accrued.amount);
  const rounded = roundHalfPennyDown(exact);
  const perLot = rounded.minus(dividend);

  const working = [...notice.working];
  if (settlementDay !== notice.settlementDay) {
    working.push({ label: "Settlement Day, as moved", value: formatDay(settlementDay), clause: "13.02" });
  }
  working.push(
    {
      label: "Principal per lot (£)",
      formula: `1000 × ${edsp} × ${priceFactor}`,
      value: principal.toFixed(),
      clause: "10.01",
    },
    ...accrued.working,
    {
      label: "Invoicing amount per lot (£)",
      formula: `${unrounded(exact)} to the nearest penny; an exact half penny goes down`,
      value: rounded.toFixed(2),
      clause: "10.02",
    },
  );
  if (leavesMonth(input, settlementDay)) {
    const formula = dividend.isZero()
      ? "no deduction, as the gilt did not go ex-dividend during the delay"
      : `${rounded.toFixed(2)} − ${dividend.toFixed(2)}, as the gilt went ex-dividend during the delay`;
    working.push({
      label: "Less the gross dividend (£)",
      formula,
      value: perLot.toFixed(2),
      clause: "13.02",
    });
  }

  const usesGilt = accrued.source === "derived" || leavesMonth(input, settlementDay);
  return {
    noticeDay: notice.noticeDay,
    settlementDay,
    principal: principal.toFixed(),
    accrued: fixed(accrued.amount, 6),
    accruedSource: accrued.source,
    dividendDeducted: dividend.toFixed(2),
    ...forLots(perLot, input.lots, "12.01", working),
    settlementPayment: contractPrice ? settlementPayment(edsp, contractPrice, input.lots) : null,
    lateInterest: transferDay
      ? lateInterest({ settlementDay, transferDay, baseRates }, perLot, input.lots)
      : null,
    lateDividend: lateDividend(input, settlementDay),
    warnings: [
      ...(input.gilt && usesGilt ? firstCouponWarnings(input.gilt, notice.settlementDay) : []),
      ...tickWarnings("The EDSP", edsp),
      ...tickWarnings("The Contract price", contractPrice),
    ],
  };
}
