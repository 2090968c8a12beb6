import { calcGiltAllocation, type Allocation } from "@/lib/calculators/gilts/allocation";
import type { DeliverableList, ListEntry } from "@/lib/calculators/gilts/deliverables";
import { calcGiltDraw, type DrawnAllocation } from "@/lib/calculators/gilts/draw";
import { deliveryDayProblems, type Notice } from "@/lib/calculators/gilts/notice";
import { calcGiltNoticeForm, type NoticeForm } from "@/lib/calculators/gilts/notice-form";
import { attempt, type Outcome } from "../attempt";
import { NOT_LISTED } from "./calculate-invoice";
import { renamed } from "./outcomes";
import { contractOf, type Values } from "./values";

const atTenderedLots = (field: string): string => (field === "lots" ? "tenderedLots" : field);

export function allocationOf({ tenderedLots, buyers }: Values): Outcome<Allocation[]> {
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

/** The gilts drawn for the Buyer whose notification this is, if it took part in the draw. */
export function drawnFor(
  { buyer }: Values,
  { entries }: DeliverableList,
  draw: DrawnAllocation[],
): [ListEntry, number][] | undefined {
  return draw
    .find(({ name }) => name === buyer.member)
    ?.gilts.flatMap(({ gilt, lots }) =>
      entries.filter(({ name }) => name === gilt).map((entry): [ListEntry, number] => [entry, lots]),
    );
}

export function formOf(
  values: Values,
  party: "seller" | "buyer",
  tendered: [ListEntry, number | string][],
): Outcome<NoticeForm> {
  if (tendered.length === 0)
    return { result: null, problems: [{ field: "buyer.member", message: "was allocated no lots" }] };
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
