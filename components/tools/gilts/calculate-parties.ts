import { calcGiltAllocation, type Allocation } from "@/lib/calculators/gilts/allocation";
import type { DeliverableList, ListEntry } from "@/lib/calculators/gilts/deliverables";
import { calcGiltDraw, type DrawnAllocation } from "@/lib/calculators/gilts/draw";
import { deliveryDayProblems, type Notice } from "@/lib/calculators/gilts/notice";
import { calcGiltNoticeForm, type NoticeForm } from "@/lib/calculators/gilts/notice-form";
import { formatCount } from "@/lib/exact/format";
import { attempt, type Outcome } from "../attempt";
import { NOT_LISTED } from "./calculate-invoice";
import { refused, renamed, WAITING } from "./outcomes";
import { contractOf, type Values } from "./values";

const atTenderedLots = (field: string): string => (field === "lots" ? "tenderedLots" : field);

export function allocationOf({ tenderedLots, buyers }: Values): Outcome<Allocation[]> {
  if (!tenderedLots && buyers.length === 0) return { result: [], problems: [] };
  return renamed(
    attempt(() => calcGiltAllocation({ lots: tenderedLots, buyers })),
    atTenderedLots,
  );
}

export function drawOf(
  values: Values,
  { entries }: DeliverableList,
  notice: Notice,
): Outcome<DrawnAllocation[]> {
  const problems = values.tenders.flatMap(({ gilt }, row) => {
    const days = entries.find(({ name }) => name === gilt)?.deliveryDays;
    const messages = days
      ? deliveryDayProblems(notice.settlementDay, days).map(({ message }) => `the notice ${message}`)
      : [NOT_LISTED];
    return messages.map((message) => ({ field: `tenders.${row}.gilt`, message }));
  });
  if (problems.length > 0) return { result: null, problems };
  return renamed(
    attempt(() => calcGiltDraw({ ...values, lots: values.tenderedLots })),
    atTenderedLots,
  );
}

export function formOf(
  values: Values,
  party: "seller" | "buyer",
  tendered: [ListEntry, number | string][],
): Outcome<NoticeForm> {
  const gilts = tendered.map(([{ name, isin, gilt, deliveryDays }, lots]) => ({
    name,
    isin,
    ...gilt,
    deliveryDays,
    lots,
  }));
  return renamed(
    attempt(() =>
      calcGiltNoticeForm({ ...values, ...values[party], party, contract: contractOf(values)?.name, gilts }),
    ),
    (field) => (field in values[party] ? `${party}.${field}` : field.replace(/^gilts\.\d+\./, "")),
  );
}

/** The Buyer is told of what the allocation gives it. Only where there is none does it take the invoice's lots. */
export function buyerFormOf(
  values: Values,
  { entries }: DeliverableList,
  invoiced: ListEntry | null,
  { result: allocation }: Outcome<Allocation[]>,
  { result: draw }: Outcome<DrawnAllocation[]>,
): Outcome<NoticeForm> {
  if (!allocation) return WAITING;
  const [first] = allocation;
  if (!first) return invoiced ? formOf(values, "buyer", [[invoiced, values.lots]]) : WAITING;

  const member = values.buyer.member || first.name;
  const lots = allocation.find(({ name }) => name === member)?.lots;
  if (lots === undefined) return refused("buyer.member", "must be one of the Buyers in the allocation");
  if (lots === 0) return refused("buyer.member", "was allocated no lots");
  const named = { ...values, buyer: { ...values.buyer, member } };
  if (values.tenders.length > 0) {
    const drawn = draw
      ?.find(({ name }) => name === member)
      ?.gilts.flatMap((own) =>
        entries
          .filter(({ name }) => name === own.gilt)
          .map((entry): [ListEntry, number] => [entry, own.lots]),
      );
    return drawn ? formOf(named, "buyer", drawn) : WAITING;
  }
  if (Number(values.tenderedLots) !== Number(values.lots)) {
    const message = `has ${formatCount(lots, "lot")}, of gilts that are not known: add the gilts tendered, since the invoice is not for all ${values.tenderedLots} lots`;
    return refused("buyer.member", message);
  }
  return invoiced ? formOf(named, "buyer", [[invoiced, lots]]) : WAITING;
}

/** The Seller's lots are among those that all Sellers tendered. */
export function tenderWarnings(
  { lots, tenderedLots, tenders }: Values,
  invoiced: ListEntry | null,
): string[] {
  if (!invoiced || !tenderedLots.trim()) return [];
  const own = tenders.filter(({ gilt }) => gilt === invoiced.name);
  const most =
    tenders.length > 0 ? own.reduce((all, row) => all + Number(row.lots), 0) : Number(tenderedLots);
  return Number(lots) > most
    ? [`The Seller delivers ${lots} lots of ${invoiced.name}, and the allocation has only ${most}.`]
    : [];
}
