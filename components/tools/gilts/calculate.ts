import type { Allocation } from "@/lib/calculators/gilts/allocation";
import { calcGiltCalendar, type DeliveryCalendar } from "@/lib/calculators/gilts/calendar";
import type { DeliveryDefault } from "@/lib/calculators/gilts/default";
import { calcGiltList, type DeliverableList, type ListEntry } from "@/lib/calculators/gilts/deliverables";
import type { DrawnAllocation } from "@/lib/calculators/gilts/draw";
import type { Edsp } from "@/lib/calculators/gilts/edsp";
import { calcGiltNotice, type Notice } from "@/lib/calculators/gilts/notice";
import type { NoticeForm } from "@/lib/calculators/gilts/notice-form";
import { describeProblem, type Problem } from "@/lib/exact/input-error";
import { couponInName, kindInText } from "@/lib/files/readers/gilts-names";
import { attempt, type Outcome } from "../attempt";
import { chosenOf, defaultOf, edspOf, invoiceOf, type GiltInvoice } from "./calculate-invoice";
import { marketCalculator, NO_MARKET, type Market } from "./calculate-market";
import { allocationOf, buyerFormOf, drawOf, formOf } from "./calculate-parties";
import { remembering, WAITING } from "./outcomes";
import { CONTRACT_TERMS, type Values } from "./values";

/** Each part has its own outcome, so that a slip in one leaves the others standing. */
export interface Delivery extends Market {
  calendar: Outcome<DeliveryCalendar>;
  notice: Outcome<Notice>;
  list: Outcome<DeliverableList>;
  edsp: Outcome<Edsp>;
  chosen: Outcome<ListEntry>;
  invoice: Outcome<GiltInvoice>;
  default: Outcome<DeliveryDefault>;
  allocation: Outcome<Allocation[]>;
  draw: Outcome<DrawnAllocation[]>;
  sellerForm: Outcome<NoticeForm>;
  buyerForm: Outcome<NoticeForm>;
}

function trimmed(values: Values): Values {
  return JSON.parse(JSON.stringify(values), (_, value: unknown) =>
    typeof value === "string" ? value.trim() : value,
  ) as Values;
}

function listInput(values: Values): object {
  const { deliveryMonth, closedLastTradingDay } = values;
  const gilts = values.gilts.map((row) => ({
    ...row,
    cleanPrice: undefined,
    kind: row.kind || (kindInText(row.name) ?? "conventional"),
    coupon: row.coupon || couponInName(row.name),
  }));
  const terms = Object.fromEntries(CONTRACT_TERMS.map((term) => [term, values[term]]));
  return { deliveryMonth, closedLastTradingDay, ...terms, gilts };
}

/** Makes the screen's calculation. */
export function deliveryCalculator(): (values: Values) => Delivery {
  const [listOf, marketOf] = [remembering(calcGiltList), marketCalculator()];
  return (typed) => {
    const values = trimmed(typed);
    const calendar = attempt(() => calcGiltCalendar(values));
    const days = calendar.result;
    values.noticeDay ||= days?.firstNoticeDay ?? "";
    const notice = days ? attempt(() => calcGiltNotice(values)) : WAITING;
    const list = days ? listOf(listInput(values)) : WAITING;
    const market = days && list.result ? marketOf(values, days, list.result) : NO_MARKET;
    const basis = market.basis.result;
    const chosen =
      list.result && (values.gilt || basis) ? chosenOf(values, list.result, basis ?? []) : WAITING;
    const [given, entry] = [notice.result, chosen.result];

    const edsp = given ? edspOf(values, given) : WAITING;
    const invoice =
      given && entry && (values.edsp || edsp.result) ? invoiceOf(values, entry, edsp.result) : WAITING;
    const allocation = allocationOf(values);
    const draw =
      values.tenders.length > 0 && allocation.result && list.result && given
        ? drawOf(values, list.result, given)
        : WAITING;
    const delivered = entry && [[entry, values.lots] satisfies [ListEntry, string]];
    return {
      calendar,
      notice,
      list,
      ...market,
      edsp,
      chosen,
      invoice,
      default:
        values.default.party && given && invoice.result ? defaultOf(values, invoice.result, given) : WAITING,
      allocation,
      draw,
      sellerForm: given && delivered ? formOf(values, "seller", delivered) : WAITING,
      buyerForm: given && list.result ? buyerFormOf(values, list.result, entry, allocation, draw) : WAITING,
    };
  };
}

/** The same outcomes, with each problem moved by `place`. */
export function placeProblems(delivery: Delivery, place: (problem: Problem) => Problem): Delivery {
  const placed = Object.entries(delivery).map(([part, { result, problems }]: [string, Outcome<unknown>]) => [
    part,
    { result, problems: problems.map(place) },
  ]);
  return Object.fromEntries(placed) as Delivery;
}

/** One slip can stop several parts, and is named once. */
export function problemsOf(delivery: Delivery): Problem[] {
  const all = Object.values(delivery).flatMap(({ problems }: Outcome<unknown>) => problems);
  return [...new Map(all.map((problem) => [describeProblem(problem), problem])).values()];
}
