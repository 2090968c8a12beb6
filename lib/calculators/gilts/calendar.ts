import { z } from "zod";
import { addDays, type IsoDate } from "@/lib/exact/dates";
import { formatDay } from "@/lib/exact/format";
import { parseInput } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { addLondonBusinessDays, addMonths } from "./london-days";
import { deliveryMonth } from "./schemas";

export interface DeliveryCalendar {
  listPublishedBy: IsoDate;
  firstNoticeDay: IsoDate;
  lastTradingDay: IsoDate;
  lastNoticeDay: IsoDate;
  /** The first and last business days of the month. */
  firstSettlementDay: IsoDate;
  lastSettlementDay: IsoDate;
  working: WorkingStep[];
}

export function deliveryCalendar(month: string): DeliveryCalendar {
  const firstDay = `${month}-01`;
  const firstNoticeDay = addLondonBusinessDays(firstDay, -2);
  const listPublishedBy = addLondonBusinessDays(firstNoticeDay, -10);
  const firstSettlementDay = addLondonBusinessDays(addDays(firstDay, -1), 1);
  const lastSettlementDay = addLondonBusinessDays(addMonths(firstDay, 1), -1);
  const lastTradingDay = addLondonBusinessDays(lastSettlementDay, -2);
  const lastNoticeDay = addLondonBusinessDays(lastTradingDay, 1);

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
    step(
      "Last Trading Day",
      `2 business days before the month's last, ${formatDay(lastSettlementDay)}`,
      lastTradingDay,
    ),
    step("Last Notice Day", "the business day after the Last Trading Day", lastNoticeDay),
  ];
  return {
    listPublishedBy,
    firstNoticeDay,
    lastTradingDay,
    lastNoticeDay,
    firstSettlementDay,
    lastSettlementDay,
    working,
  };
}

export function calcGiltCalendar(input: unknown): DeliveryCalendar {
  return deliveryCalendar(parseInput(z.object({ deliveryMonth }), input).deliveryMonth);
}
