import type { NoticeForm } from "@/lib/calculators/gilts/notice-form";
import type { Table } from "@/lib/files/table";
import { stepsTable } from "../steps";
import { problemsOf, type Delivery } from "./calculate";
import { basisTable, hedgeTable, rangesTable, shiftsTable } from "./market-tables";
import {
  allocationTable,
  deadlinesTable,
  drawTable,
  giltsTable,
  listTable,
  number,
  payments,
  paymentsTable,
} from "./tables";
import type { Values } from "./values";

function pairs(title: string, labels: [string, string], rows: [string, string][]): Table {
  const columns = labels.map((label, index) => ({ key: String(index), label }));
  return { title, columns, rows: rows.map(([first, second]) => ({ 0: first, 1: second })) };
}

export function formTables({ title, clause, facts, gilts, statements }: NoticeForm): Table[] {
  return [
    { ...pairs(title, ["Detail", "Value"], facts), note: [`Term ${clause}.`, ...statements].join(" ") },
    {
      title: `${title}: gilts`,
      columns: [
        { key: "name", label: "Gilt" },
        { key: "isin", label: "ISIN" },
        number("coupon", "Coupon (%)"),
        { key: "maturity", label: "Maturity", type: "date" },
        number("lots", "Lots"),
        number("nominal", "Nominal (£)"),
      ],
      rows: gilts.map((gilt) => ({ ...gilt, isin: gilt.isin ?? null, lots: String(gilt.lots) })),
    },
  ];
}

/** Every result that there is, with its working. What is missing is named, so that a part never passes for the whole. */
export function exportTables(values: Values, delivery: Delivery): Table[] {
  const problems = problemsOf(delivery);
  const calendar = delivery.calendar.result;
  const notice = delivery.notice.result;
  const list = delivery.list.result;
  const basis = delivery.basis.result;
  const edsp = delivery.edsp.result;
  const invoice = delivery.invoice.result;
  const allocation = delivery.allocation.result;
  const [shifts, hedge, draw, failed] = [
    delivery.shifts.result,
    delivery.hedge.result,
    delivery.draw.result,
    delivery.default.result,
  ];
  const forms = [delivery.sellerForm.result, delivery.buyerForm.result];
  const terms: [string, string][] = [
    ["Delivery month", values.deliveryMonth],
    ["Notional coupon (%)", values.notionalCoupon],
    ["Maturity range (months)", `${values.shortestMonths} to ${values.longestMonths}`],
    ["Coupon range (%)", `${values.lowestCoupon || "any"} to ${values.highestCoupon || "any"}`],
    ["Futures price", values.futuresPrice],
    ["Repo rate (%)", values.repoRate],
    ["Holding hedged (£ nominal)", values.nominal],
  ];
  const tables = [
    pairs("Contract", ["Term", "Value"], terms),
    problems.length > 0 &&
      pairs(
        "Not calculated",
        ["Field", "Problem"],
        problems.map(({ field, message }) => [field, message]),
      ),
    calendar && stepsTable("Calendar", [...calendar.working, ...(notice?.working ?? [])]),
    notice && deadlinesTable(notice),
    giltsTable(values.gilts),
    list && listTable(list),
    basis && basisTable(basis),
    shifts && rangesTable(shifts),
    shifts && shiftsTable(shifts),
    hedge && hedgeTable(hedge),
    edsp && { ...stepsTable("EDSP", edsp.working), note: edsp.warnings.join(" ") },
    invoice && {
      ...paymentsTable(invoice),
      note: [`Delivery of ${invoice.entry.name}.`, ...invoice.warnings].join(" "),
    },
    invoice &&
      stepsTable(
        "Working of the payments",
        payments(invoice).flatMap(({ amount }) => amount.working),
      ),
    failed && {
      ...stepsTable("Default", [...failed.working, ...(failed.priceDifference?.working ?? [])]),
      note: failed.warnings.join(" "),
    },
    allocation && allocation.length > 0 && allocationTable(allocation),
    draw && drawTable(draw, values.seed),
    ...forms.flatMap((form) => (form ? formTables(form) : [])),
  ];
  return tables.filter((table) => table !== null && table !== false);
}
