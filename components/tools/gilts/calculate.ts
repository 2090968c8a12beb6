import { calcGiltAllocation, type Allocation } from "@/lib/calculators/gilts/allocation";
import { calcGiltBasis, type Basis } from "@/lib/calculators/gilts/basis";
import { calcGiltCalendar, type DeliveryCalendar } from "@/lib/calculators/gilts/calendar";
import { calcGiltList, type DeliverableList, type ListEntry } from "@/lib/calculators/gilts/deliverables";
import { calcGiltEdsp, type Edsp } from "@/lib/calculators/gilts/edsp";
import { calcGiltInvoice, type Invoice } from "@/lib/calculators/gilts/invoice";
import { calcGiltNotice, type Notice } from "@/lib/calculators/gilts/notice";
import { present } from "@/lib/exact/collections";
import { dec } from "@/lib/exact/decimal";
import type { Problem } from "@/lib/exact/input-error";
import { couponInName, kindInText } from "@/lib/files/readers/gilts-names";
import { attempt, type Outcome } from "../attempt";
import type { Values } from "./values";

export interface GiltInvoice extends Invoice {
  entry: ListEntry;
  edsp: string;
  priceFactor: string;
}

/** Each part has its own outcome, so that a slip in one leaves the others standing. */
export interface Delivery {
  calendar: Outcome<DeliveryCalendar>;
  notice: Outcome<Notice>;
  list: Outcome<DeliverableList>;
  basis: Outcome<Basis[]>;
  edsp: Outcome<Edsp>;
  invoice: Outcome<GiltInvoice>;
  allocation: Outcome<Allocation[]>;
}

/** For a part that needs the result of another, which has none. */
const WAITING: Outcome<never> = { result: null, problems: [] };

function trimmed(values: Values): Values {
  return JSON.parse(JSON.stringify(values), (_, value: unknown) =>
    typeof value === "string" ? value.trim() : value,
  ) as Values;
}

/** Gives each problem the name of the field on screen. */
function renamed<Result>(
  { result, problems }: Outcome<Result>,
  rename: (field: string) => string,
): Outcome<Result> {
  return { result, problems: problems.map(({ field, message }) => ({ field: rename(field), message })) };
}

function listInput({ deliveryMonth, notionalCoupon, shortestMonths, longestMonths, gilts }: Values): object {
  const candidates = gilts.map((row) => ({
    ...row,
    cleanPrice: undefined,
    kind: row.kind || (kindInText(row.name) ?? "conventional"),
    coupon: row.coupon || couponInName(row.name),
  }));
  return { deliveryMonth, notionalCoupon, shortestMonths, longestMonths, gilts: candidates };
}

function basisOf(
  values: Values,
  calendar: DeliveryCalendar,
  { entries }: DeliverableList,
): Delivery["basis"] {
  const priced = entries.flatMap(({ name, gilt, factor, deliverable }, row) => {
    const cleanPrice = values.gilts[row]?.cleanPrice;
    return deliverable && cleanPrice
      ? [{ row, name, gilt, priceFactor: factor?.priceFactor, cleanPrice }]
      : [];
  });
  if (priced.length === 0) return { result: [], problems: [] };
  const purchaseDay = values.purchaseDay || calendar.listPublishedBy;
  const deliveryDay = values.deliveryDay || calendar.lastSettlementDay;
  return renamed(
    attempt(() => calcGiltBasis({ ...values, purchaseDay, deliveryDay, gilts: priced })),
    (field) => field.replace(/(?<=^gilts\.)\d+/, (index) => String(priced[Number(index)]?.row)),
  );
}

function edspOf({ trades, bids, offers }: Values, notice: Notice): Delivery["edsp"] {
  const quotes = { bids: bids.map(({ price }) => price), offers: offers.map(({ price }) => price) };
  return renamed(
    attempt(() => calcGiltEdsp({ trades, ...quotes, lastTradingDay: notice.edspOnLastTradingDay })),
    (field) => field.replace(/^(bids|offers)\.\d+$/, "$&.price"),
  );
}

function invoiceOf(
  values: Values,
  { entries }: DeliverableList,
  basis: Basis[],
  computed: Edsp | null,
): Delivery["invoice"] {
  const name = values.gilt || basis.find(({ cheapest }) => cheapest)?.name;
  const entry = entries.find((candidate) => candidate.deliverable && candidate.name === name);
  const edsp = values.edsp || computed?.edsp;
  const problems: Problem[] = [];
  if (!entry) {
    const message = name
      ? "is not on the List of Deliverable Gilts"
      : "must be chosen, as there is no cheapest to deliver yet";
    problems.push({ field: "gilt", message });
  }
  if (!edsp)
    problems.push({ field: "edsp", message: "is needed for the invoice, as the figures above give none" });
  if (!entry || !edsp) return { result: null, problems };

  const ours = present(entry.factor, "a deliverable gilt's Price Factor");
  const priceFactor = values.priceFactor || ours.priceFactor;
  return attempt(() => {
    const invoice = calcGiltInvoice({ ...values, edsp, priceFactor, gilt: entry.gilt });
    const warnings = new Set([...invoice.warnings, ...(values.priceFactor ? [] : ours.warnings)]);
    // Figures typed for one gilt stay in their fields when another is chosen.
    if (!dec(priceFactor).eq(ours.priceFactor)) {
      warnings.add(
        `The Price Factor typed is not the ${ours.priceFactor} worked out for ${entry.name}. Check that it is for this gilt.`,
      );
    }
    return { ...invoice, warnings: [...warnings], entry, edsp, priceFactor };
  });
}

function allocationOf({ tenderedLots, buyers }: Values): Delivery["allocation"] {
  return renamed(
    attempt(() => calcGiltAllocation({ lots: tenderedLots, buyers })),
    (field) => (field === "lots" ? "tenderedLots" : field),
  );
}

/** Makes the screen's calculation. It keeps the last list, whose Price Factors are the one slow step. */
export function deliveryCalculator(): (values: Values) => Delivery {
  let last: { key: string; list: Delivery["list"] } | undefined;

  function listOf(values: Values): Delivery["list"] {
    const input = listInput(values);
    const key = JSON.stringify(input);
    if (last?.key !== key) last = { key, list: attempt(() => calcGiltList(input)) };
    return last.list;
  }

  return (typed) => {
    const values = trimmed(typed);
    const calendar = attempt(() => calcGiltCalendar(values));
    const days = calendar.result;
    values.noticeDay ||= days?.firstNoticeDay ?? "";
    const notice = days ? attempt(() => calcGiltNotice(values)) : WAITING;
    const list = days ? listOf(values) : WAITING;
    const basis = days && list.result ? basisOf(values, days, list.result) : WAITING;
    const edsp = notice.result ? edspOf(values, notice.result) : WAITING;
    const canInvoice = notice.result && (values.gilt || basis.result) && (values.edsp || edsp.result);
    const invoice =
      canInvoice && list.result ? invoiceOf(values, list.result, basis.result ?? [], edsp.result) : WAITING;
    return { calendar, notice, list, basis, edsp, invoice, allocation: allocationOf(values) };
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

export function problemsOf(delivery: Delivery): Problem[] {
  return Object.values(delivery).flatMap(({ problems }: Outcome<unknown>) => problems);
}
