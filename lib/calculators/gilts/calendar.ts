import { z } from "zod";
import { addDays, type IsoDate } from "@/lib/exact/dates";
import { formatDay } from "@/lib/exact/format";
import { parseInput } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { addLondonBusinessDays, addMonths } from "./london-days";
import { deliveryMonth, optional } from "./schemas";

export const calendarInput = z.object({
  deliveryMonth,
  /** The Board's choice when, at short notice, the Last Trading Day ceases to be a business day (term 13.01). */
  closedLastTradingDay: optional(z.enum(["kept", "moved"], 'must be "kept" or "moved"')),
});

export interface DeliveryCalendar {
  listPublishedBy: IsoDate;
  firstNoticeDay: IsoDate;
  lastTradingDay: IsoDate;
  lastNoticeDay: IsoDate;
  /** The first and last business days of the month, unless a moved Last Trading Day takes the last beyond it. */
  firstSettlementDay: IsoDate;
  lastSettlementDay: IsoDate;
  /** The day that term 13.01 is about. */
  closedDay: IsoDate | null;
  working: WorkingStep[];
}

export function lastBusinessDayOf(month: string): IsoDate {
  return addLondonBusinessDays(addMonths(`${month}-01`, 1), -1);
}

export function deliveryCalendar(input: z.output<typeof calendarInput>): DeliveryCalendar {
  const { deliveryMonth: month, closedLastTradingDay: determination } = input;
  const firstDay = `${month}-01`;
  const firstNoticeDay = addLondonBusinessDays(firstDay, -2);
  const listPublishedBy = addLondonBusinessDays(firstNoticeDay, -10);
  const firstSettlementDay = addLondonBusinessDays(addDays(firstDay, -1), 1);
  const lastBusinessDay = lastBusinessDayOf(month);
  const usualDay = addLondonBusinessDays(lastBusinessDay, -2);
  const lastTradingDay = determination === "moved" ? addLondonBusinessDays(usualDay, 1) : usualDay;
  const lastNoticeDay = addLondonBusinessDays(lastTradingDay, 1);
  const lastSettlementDay = addLondonBusinessDays(lastNoticeDay, 1);
  const whyThatDay = {
    usual: `2 business days before the month's last, ${formatDay(lastBusinessDay)}`,
    kept: "kept by the Board, although it is no longer a business day",
    moved: `moved by the Board to the business day after ${formatDay(usualDay)}, which is no longer one`,
  }[determination ?? "usual"];

  function step(label: string, formula: string, day: IsoDate, clause = "1.02"): WorkingStep {
    return { label, formula, value: formatDay(day), clause };
  }
  const working = [
    step(
      "List published by",
      "10 business days before the First Notice Day",
      listPublishedBy,
      "3.01, Procedures",
    ),
    step("First Notice Day", `2 business days before ${formatDay(firstDay)}`, firstNoticeDay),
    step("Last Trading Day", whyThatDay, lastTradingDay, determination && "13.01"),
    step("Last Notice Day", "the business day after the Last Trading Day", lastNoticeDay),
  ];
  return {
    listPublishedBy,
    firstNoticeDay,
    lastTradingDay,
    lastNoticeDay,
    firstSettlementDay,
    lastSettlementDay,
    closedDay: determination ? usualDay : null,
    working,
  };
}

export function calcGiltCalendar(input: unknown): DeliveryCalendar {
  return deliveryCalendar(parseInput(calendarInput, input));
}
