import { z } from "zod";
import type { IsoDate } from "@/lib/exact/dates";
import { formatDay } from "@/lib/exact/format";
import { InputError, type Problem } from "@/lib/exact/input-error";
import { parseInput } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { calendarInput, deliveryCalendar } from "./calendar";
import { addLondonBusinessDays } from "./london-days";
import { businessDay, optional, type DeliveryDays } from "./schemas";

const CUT_OFF = "11:00";
const LAST_CUT_OFF = "10:00";

// Seconds count, because 11:00:01 is late.
const londonTime = z
  .string()
  .regex(/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/, "must be a time, as HH:MM or HH:MM:SS");

export const noticeInput = calendarInput.extend({
  noticeDay: businessDay,
  noticeTime: optional(londonTime),
});

export interface Notice {
  /** The day on which the notice counts as received, which is the next business day for a late one. */
  noticeDay: IsoDate;
  late: boolean;
  /** The day whose EDSP applies. */
  edspDay: IsoDate;
  edspOnLastTradingDay: boolean;
  settlementDay: IsoDate;
  closedDay: IsoDate | null;
  working: WorkingStep[];
}

export function settleNotice(input: z.output<typeof noticeInput>): Notice {
  const { firstNoticeDay, lastTradingDay, lastNoticeDay, closedDay } = deliveryCalendar(input);
  const given = input.noticeDay;
  if (given < firstNoticeDay || given > lastNoticeDay) {
    throw InputError.at(
      "noticeDay",
      `must be in the Notice Period, ${firstNoticeDay} to ${lastNoticeDay} (term 7.01)`,
    );
  }
  if (given === closedDay) throw InputError.at("noticeDay", "is no longer a business day (term 13.01)");
  const cutOff = given === lastNoticeDay ? LAST_CUT_OFF : CUT_OFF;
  const late = input.noticeTime !== undefined && input.noticeTime > `${cutOff}:00`;
  if (late && given === lastNoticeDay) {
    const message = `must be ${cutOff} at the latest on the Last Notice Day; after that the Seller is in default (terms 7.02 and 15.02)`;
    throw InputError.at("noticeTime", message);
  }

  const noticeDay = late ? addLondonBusinessDays(given, 1, closedDay) : given;
  const isLast = noticeDay === lastNoticeDay;
  const edspDay = isLast ? lastTradingDay : noticeDay;
  const settlementDay = addLondonBusinessDays(noticeDay, isLast ? 1 : 2, closedDay);
  const working: WorkingStep[] = [
    {
      label: "Notice Day",
      formula: late
        ? `given after ${cutOff} on ${formatDay(given)}, so the next business day`
        : `given by ${cutOff}`,
      value: formatDay(noticeDay),
      clause: "7.01, Procedures",
    },
    {
      label: "Day whose EDSP applies",
      formula: isLast ? "the Last Notice Day takes the Last Trading Day's" : "the Notice Day",
      value: formatDay(edspDay),
      clause: isLast ? "9.03" : "10.01",
    },
    {
      label: "Settlement Day",
      formula: isLast ? "the business day after the Last Notice Day" : "2 business days after the Notice Day",
      value: formatDay(settlementDay),
      clause: "1.02",
    },
  ];
  return {
    noticeDay,
    late,
    edspDay,
    edspOnLastTradingDay: edspDay === lastTradingDay,
    settlementDay,
    closedDay,
    working,
  };
}

/** Term 3.03: a notice is valid only if it settles on one of the gilt's days. */
export function deliveryDayProblems(
  settlementDay: IsoDate,
  days?: DeliveryDays,
  name = "this gilt",
): Problem[] {
  if (!days || (settlementDay >= days.first && settlementDay <= days.last)) return [];
  const message = `settles on ${settlementDay}, and ${name} may be delivered only from ${days.first} to ${days.last} (term 3.03)`;
  return [{ field: "noticeDay", message }];
}

export function calcGiltNotice(input: unknown): Notice {
  return settleNotice(parseInput(noticeInput, input));
}

export const NOTICE_DUTIES = { seller: "Gives the Delivery Notice", buyer: "Gives the Buyer's Notification" };

interface Deadline {
  day: IsoDate;
  /** London time. */
  time: string;
  party: string;
  duty: string;
}

/** The Administrative Procedures for one notice. From the Last Trading Day on, they run on the Last Notice Day. */
export function noticeDeadlines({
  noticeDay,
  edspDay,
  edspOnLastTradingDay: atExpiry,
  settlementDay,
  closedDay,
}: Notice): Deadline[] {
  const eve = addLondonBusinessDays(settlementDay, -1, closedDay);
  const [allocationDay, both] = [atExpiry ? eve : noticeDay, "Buyer and Seller"];
  const deadlines: [IsoDate, string, string, string][] = [
    [noticeDay, noticeDay === edspDay ? CUT_OFF : LAST_CUT_OFF, "Seller", NOTICE_DUTIES.seller],
    [edspDay, "11:30", "Exchange", "Announces the EDSP"],
    [allocationDay, atExpiry ? "11:00" : "12:00", "Clearing house", "Allocates the lots to Buyers"],
    [allocationDay, atExpiry ? "12:00" : "15:00", "Clearing house", "Advises the invoicing amount"],
    [allocationDay, atExpiry ? "14:00" : "16:30", "Buyer", NOTICE_DUTIES.buyer],
    [eve, atExpiry ? "15:00" : "05:00", "Clearing house", "Provides the details for CREST"],
    [eve, atExpiry ? "17:30" : "12:30", both, "Confirm that their details match in CREST"],
    [settlementDay, "10:00", both, "Complete the settlement payments"],
    [settlementDay, "13:00", both, "Exchange the gilts for the invoicing amount"],
  ];
  return deadlines
    .map(([day, time, party, duty]) => ({ day, time, party, duty }))
    .sort((a, b) => (a.day + a.time < b.day + b.time ? -1 : 1));
}
