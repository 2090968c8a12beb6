import { dateParts, dayOfWeek, type IsoDate } from "./dates";
import { dec, fixed, type DecimalValue } from "./decimal";
import { toIrishTime, type IsoInstant } from "./irish-time";

// Nothing here uses Intl, so that the server and every browser write the same text in any locale.
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** 1,234.50. Without `places`, as many as the value needs. */
export function formatNumber(value: DecimalValue, places?: number): string {
  const text = places === undefined ? dec(value).toFixed() : fixed(value, places);
  return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

export function formatMoney(symbol: string, value: DecimalValue, places = 2): string {
  return formatNumber(value, places).replace(/^-?/, (sign) => sign + symbol);
}

export function formatEur(value: DecimalValue): string {
  return formatMoney("€", value);
}

/** €7.84m, or whole euro below a million: for a figure at a glance. */
export function formatEurShort(value: DecimalValue): string {
  const whole = dec(fixed(value, 0));
  return whole.abs().gte(1_000_000) ? `${formatEur(dec(value).div(1_000_000))}m` : formatMoney("€", whole, 0);
}

export function formatMw(value: DecimalValue): string {
  return `${formatNumber(value, 3)} MW`;
}

export function formatPercent(value: DecimalValue): string {
  return `${formatNumber(value)}%`;
}

/** Jun */
export function formatMonthName(month: number): string {
  return MONTHS[month - 1] ?? String(month);
}

/** 27 Jun */
export function formatDayAndMonth(date: IsoDate): string {
  const { month, day } = dateParts(date);
  return `${day} ${formatMonthName(month)}`;
}

/** 27 Jun 2011 */
export function formatDate(date: IsoDate): string {
  return `${formatDayAndMonth(date)} ${dateParts(date).year}`;
}

/** Mon 27 Jun 2011 */
export function formatDay(date: IsoDate): string {
  return `${WEEKDAYS[dayOfWeek(date) - 1]} ${formatDate(date)}`;
}

const TIME_LENGTH = { minutes: 5, seconds: 8, milliseconds: 12 };
type TimePrecision = keyof typeof TIME_LENGTH;

/** 10:58, in Irish time. */
export function formatTime(instant: Date | IsoInstant, precision: TimePrecision = "minutes"): string {
  return toIrishTime(instant).time.slice(0, TIME_LENGTH[precision]);
}

/** 27 Jun 2011, 10:58, in Irish time. */
export function formatInstant(instant: Date | IsoInstant, precision: TimePrecision = "minutes"): string {
  return `${formatDate(toIrishTime(instant).date)}, ${formatTime(instant, precision)}`;
}

/** 1 trade, 2 trades */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}
