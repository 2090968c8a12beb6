import { dateParts, daysBetween, type IsoDate } from "@/lib/exact/dates";
import { dec, ZERO, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { addLondonBusinessDays, addMonths } from "./london-days";

const EX_DIVIDEND_BUSINESS_DAYS = 7;

export interface Gilt {
  /** Per cent a year. */
  coupon: DecimalText;
  maturity: IsoDate;
  issueDate: IsoDate;
  /** When left out, the first quasi-coupon date after issue. */
  firstCouponDate?: IsoDate;
}

/** A full coupon period: from one quasi-coupon date up to, but excluding, the next. */
interface Period {
  start: IsoDate;
  end: IsoDate;
  days: number;
  /** Full periods between its end and redemption. */
  periodsLeft: number;
}

export type CouponCase = "standard" | "short-first" | "long-first-early" | "long-first-late";

/** Where a gilt stands on one day. Amounts are per £100 nominal. */
interface Accrual {
  period: Period;
  couponCase: CouponCase;
  /** The last cum-dividend day. Null when nothing is paid at the end of the period. */
  exDividendDate: IsoDate | null;
  exDividend: boolean;
  /** What the gilt pays at the end of this period, whoever gets it, and at the end of the next. */
  nextCoupon: Decimal;
  followingCoupon: Decimal;
  accrued: Decimal;
  formula: string;
  clause: string;
}

/** Every date is counted back from maturity, so that a 31st survives a short month on the way. */
function periodOn(maturity: IsoDate, date: IsoDate): Period {
  const [from, to] = [dateParts(date), dateParts(maturity)];
  let periodsLeft = Math.floor(((to.year - from.year) * 12 + to.month - from.month) / 6);
  if (addMonths(maturity, -6 * periodsLeft) <= date) periodsLeft -= 1;
  const start = addMonths(maturity, -6 * (periodsLeft + 1));
  const end = addMonths(maturity, -6 * periodsLeft);
  return { start, end, days: daysBetween(start, end), periodsLeft };
}

/** The first coupon falls on the first quasi-coupon date after issue or, if it is long, on the second. */
export function firstCouponChoices({ maturity, issueDate }: Pick<Gilt, "maturity" | "issueDate">): IsoDate[] {
  const { end } = periodOn(maturity, issueDate);
  return end < maturity ? [end, periodOn(maturity, end).end] : [end];
}

/** Whether figures for this day depend on a first coupon date that was not given. */
export function needsFirstCouponDate(gilt: Gilt, date: IsoDate): boolean {
  const long = firstCouponChoices(gilt)[1];
  return gilt.firstCouponDate === undefined && long !== undefined && date < long;
}

/** Term 4.02(c), for any day from issue up to, but excluding, maturity. */
export function accrualOn(gilt: Gilt, date: IsoDate): Accrual {
  const period = periodOn(gilt.maturity, date);
  const atIssue = periodOn(gilt.maturity, gilt.issueDate);
  const half = dec(gilt.coupon).div(2);
  const isLong = gilt.firstCouponDate !== undefined && gilt.firstCouponDate > atIssue.end;

  const [s, s1] = [period.days, atIssue.days];
  const t = daysBetween(period.start, date);
  const sinceIssue = daysBetween(gilt.issueDate, date);
  const r1 = daysBetween(gilt.issueDate, atIssue.end);
  const longCoupon = half.times(r1 + s1).div(s1);

  const exDividendDate = addLondonBusinessDays(period.end, -EX_DIVIDEND_BUSINESS_DAYS);
  const exDividend = date > exDividendDate;
  const usual = { period, exDividendDate, exDividend, nextCoupon: half, followingCoupon: half };

  function share(days: number, of: number, text: string): Pick<Accrual, "accrued" | "formula"> {
    return { accrued: half.times(days).div(of), formula: `${text} × ${half.toFixed()}` };
  }
  const exShare = share(t - s, s, `(${t}/${s} − 1)`);

  if (isLong && date < atIssue.end) {
    return {
      period,
      couponCase: "long-first-early",
      clause: "4.02(c)(iii)",
      exDividendDate: null,
      exDividend: false,
      nextCoupon: ZERO,
      followingCoupon: longCoupon,
      ...share(sinceIssue, s1, `${sinceIssue}/${s1}`),
    };
  }
  if (isLong && period.start === atIssue.end) {
    const accrued = exDividend ? exShare : share(r1 * s + t * s1, s1 * s, `(${r1}/${s1} + ${t}/${s})`);
    return {
      ...usual,
      couponCase: "long-first-late",
      clause: "4.02(c)(iii)",
      nextCoupon: longCoupon,
      ...accrued,
    };
  }
  if (gilt.issueDate > period.start) {
    const accrued = exDividend
      ? share(sinceIssue - r1, s, `(${sinceIssue} − ${r1})/${s}`)
      : share(sinceIssue, s, `${sinceIssue}/${s}`);
    const nextCoupon = half.times(r1).div(s);
    return { ...usual, couponCase: "short-first", clause: "4.02(c)(ii)", nextCoupon, ...accrued };
  }
  const accrued = exDividend ? exShare : share(t, s, `${t}/${s}`);
  return { ...usual, couponCase: "standard", clause: "4.02(c)(i)", ...accrued };
}

/** The coupons that go to someone who takes the gilt on one day and passes it on, before maturity, on another. */
export function couponsKept(gilt: Gilt, from: IsoDate, to: IsoDate): { date: IsoDate; amount: Decimal }[] {
  const kept = [];
  for (let day = from; day < to;) {
    const { period, exDividendDate, nextCoupon } = accrualOn(gilt, day);
    if (exDividendDate !== null && from <= exDividendDate && exDividendDate < to) {
      kept.push({ date: period.end, amount: nextCoupon });
    }
    day = period.end;
  }
  return kept;
}
