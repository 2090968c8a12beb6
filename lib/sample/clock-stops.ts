import { addDays, type IsoDate } from "@/lib/exact/dates";
import { irishDate, irishInstant } from "@/lib/exact/irish-time";
import { tradingDays, windowOn } from "@/lib/rules/calendar";
import type { RoundTerms } from "@/lib/rules/terms";
import { marginDays, paymentDueOn, statementDueOn } from "@/lib/settlement/due-dates";
import { deliveryMonths } from "@/lib/settlement/months";

export const STOP_NAMES = {
  close: "11:00",
  evening: "The evening",
  morning: "The next morning",
  "initial-end": "The initial window’s last evening",
  supplemental: "The supplemental window",
  end: "The end of the round",
  margin: "The next margin day",
  statements: "The next month’s statements",
  delivered: "The end of delivery",
};
export type Stop = keyof typeof STOP_NAMES;

/** The moments ahead to which the sample's clock can be moved. */
export function clockStops(terms: RoundTerms, now: Date): { stop: Stop; at: Date }[] {
  const today = irishDate(now);
  const morning = tradingDays(terms).find(({ date }) => irishInstant(date, "09:00") > now)?.date;
  const nextMorning = (dates: IsoDate[]): Date | undefined =>
    dates.map((date) => irishInstant(date, "09:00")).find((at) => at > now);
  const statementDays = deliveryMonths(terms).map((month) => statementDueOn(terms, month));
  const trading = windowOn(terms, today) !== null;
  const stops: [Stop, Date | false | undefined][] = [
    ["close", trading && irishInstant(today, terms.electionHours.closes)],
    ["evening", trading && irishInstant(today, "18:00")],
    ["morning", morning !== undefined && irishInstant(morning, "09:00")],
    ["initial-end", irishInstant(terms.window.last, "18:00")],
    ["supplemental", irishInstant(terms.supplementalWindow.first, "09:00")],
    ["end", irishInstant(addDays(terms.supplementalWindow.last, 3), "09:00")],
    ["margin", nextMorning(marginDays(terms))],
    ["statements", nextMorning(statementDays)],
    ["delivered", nextMorning(statementDays.slice(-1).map((date) => addDays(paymentDueOn(terms, date), 1)))],
  ];
  return stops.flatMap(([stop, at]) => (at && at > now ? { stop, at } : []));
}
