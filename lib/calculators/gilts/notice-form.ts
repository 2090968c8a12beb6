import { z } from "zod";
import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import { throwIfAny } from "@/lib/exact/input-error";
import { parseInput, requiredText, typedText } from "@/lib/exact/schemas";
import { PRICE_UNITS_PER_LOT } from "./contract";
import { deliveryDayProblems, NOTICE_DUTIES, noticeDeadlines, noticeInput, settleNotice } from "./notice";
import { calendarDate, coupon, deliveryDays, isin, lots, optional, party, rows } from "./schemas";

const detail = optional(typedText(200));

const formInput = noticeInput.extend({
  party,
  contract: detail,
  /** The clearing member that gives the notice. */
  member: detail,
  /** Its Transferor or Transferee, if that is someone else. */
  nominee: detail,
  settlementAgent: detail,
  otherDetails: detail,
  gilts: rows(
    z.object({
      name: requiredText(100),
      isin: optional(isin),
      coupon,
      maturity: calendarDate,
      lots,
      deliveryDays: optional(deliveryDays),
    }),
  ).min(1, "needs at least one gilt"),
});

export interface NoticeForm {
  title: string;
  clause: string;
  /** An empty value is a line to write on. */
  facts: [label: string, value: string][];
  /** One gilt for each lot (term 7.04), with the nominal value in pounds. */
  gilts: {
    name: string;
    isin?: string;
    coupon: DecimalText;
    maturity: IsoDate;
    lots: number;
    nominal: DecimalText;
  }[];
  statements: string[];
  /** The details that the contract requires and that were not given. */
  missing: string[];
}

const FORMS = {
  seller: {
    title: "Seller's Delivery Notice",
    clause: "7.03",
    role: "Seller",
    nomineeRole: "Transferor",
    undertaking:
      "The Seller undertakes that the Transferor will deliver these gilts on the Settlement Day, with full title and free of anyone else's interest (term 7.05).",
    ifAnother:
      "The Seller claims no interest in the gilts. It will lodge the Transferor's acknowledgement (term 12.01(b)), and proof of title if asked (term 7.06).",
  },
  buyer: {
    title: "Buyer's Notification",
    clause: "8.03",
    role: "Buyer",
    nomineeRole: "Transferee",
    undertaking:
      "The Buyer undertakes that the Transferee will accept these gilts on the Settlement Day, and that the Buyer alone answers for payment (term 8.04).",
    ifAnother:
      "The Buyer claims no interest in the gilts. It will lodge the Transferee's acknowledgement (term 12.02).",
  },
};

/** What terms 7.03 and 8.03 require of each party's notice, ready to be laid out. */
export function calcGiltNoticeForm(raw: unknown): NoticeForm {
  const input = parseInput(formInput, raw);
  const { member = "", nominee = member, settlementAgent = "", contract, otherDetails } = input;
  const { title, clause, role, nomineeRole, undertaking, ifAnother } = FORMS[input.party];
  const notice = settleNotice(input);
  throwIfAny(
    input.gilts.flatMap((gilt) => deliveryDayProblems(notice.settlementDay, gilt.deliveryDays, gilt.name)),
  );
  const due = present(
    noticeDeadlines(notice).find(({ duty }) => duty === NOTICE_DUTIES[input.party]),
    "the notice's deadline",
  );
  const facts: NoticeForm["facts"] = [
    ["To", "The clearing house"],
    [role, member],
    ["Contract", `${contract ?? "Gilt futures"}, delivery month ${input.deliveryMonth}`],
    ["Due by", `${due.time} London time, ${formatDay(due.day)}`],
    ["Notice Day", formatDay(notice.noticeDay)],
    ["Settlement Day", formatDay(notice.settlementDay)],
    [nomineeRole, nominee],
    ["Settlement Agent", settlementAgent],
  ];
  if (otherDetails) facts.push(["Other details", otherDetails]);
  return {
    title,
    clause,
    facts,
    gilts: input.gilts.map(({ name, isin, coupon, maturity, lots }) => {
      return {
        name,
        isin,
        coupon,
        maturity,
        lots,
        nominal: dec(lots)
          .times(100 * PRICE_UNITS_PER_LOT)
          .toFixed(),
      };
    }),
    statements: nominee === member ? [undertaking] : [undertaking, ifAnother],
    missing: facts.filter(([, value]) => value === "").map(([label]) => label),
  };
}
