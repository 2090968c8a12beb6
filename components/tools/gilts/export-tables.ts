import type { Table } from "@/lib/files/table";
import { stepsTable } from "../steps";
import { problemsOf, type Delivery } from "./calculate";
import {
  allocationTable,
  basisTable,
  deadlinesTable,
  giltsTable,
  listTable,
  payments,
  paymentsTable,
} from "./tables";
import type { Values } from "./values";

function pairs(title: string, labels: [string, string], rows: [string, string][]): Table {
  const columns = labels.map((label, index) => ({ key: String(index), label }));
  return { title, columns, rows: rows.map(([first, second]) => ({ 0: first, 1: second })) };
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
  const terms: [string, string][] = [
    ["Delivery month", values.deliveryMonth],
    ["Notional coupon (%)", values.notionalCoupon],
    ["Maturity range (months)", `${values.shortestMonths} to ${values.longestMonths}`],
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
    edsp && stepsTable("EDSP", edsp.working),
    invoice && {
      ...paymentsTable(invoice),
      note: [`Delivery of ${invoice.entry.name}.`, ...invoice.warnings].join(" "),
    },
    invoice &&
      stepsTable(
        "Working of the payments",
        payments(invoice).flatMap(({ amount }) => amount.working),
      ),
    allocation && allocationTable(allocation),
  ];
  return tables.filter((table) => table !== null && table !== false);
}
