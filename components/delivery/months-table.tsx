import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Stat, Stats } from "@/components/ui/facts";
import { Badge, type Tone } from "@/components/ui/status";
import { fixed, sum } from "@/lib/exact/decimal";
import { formatCount, formatEur } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { MonthStatus, MonthTotals } from "@/lib/operations/statements/list-statements";
import { numberColumn } from "@/lib/reports/columns";
import { NET_NOTE, PAYABLE_COLUMNS, payableRow } from "@/lib/reports/statement-tables";
import { totalPayable } from "@/lib/settlement/difference-payments";
import { monthName, type Month } from "@/lib/settlement/months";
import { NetStat } from "./net-stat";

const TONES: Record<MonthStatus, Tone> = {
  Ahead: "neutral",
  Delivering: "info",
  "Prices missing": "warn",
  "To issue": "warn",
  "To revise": "warn",
  "Payment due": "info",
  Overdue: "bad",
  Paid: "good",
};

const toPay = (months: MonthTotals[], key: "sellerToPay" | "buyersToPay"): string =>
  fixed(sum(months.map((month) => month[key])), 2);

export function DeliveryStats({ months }: { months: MonthTotals[] }): ReactElement {
  const overdue = months.reduce((count, month) => count + month.overdue, 0);
  return (
    <Stats>
      <Stat label="Months settled">
        {months.filter(({ statements }) => statements > 0).length} of {months.length}
      </Stat>
      <NetStat label="Net so far" net={totalPayable(months).net} buyer="the buyers" />
      <Stat label="The seller has yet to pay">{formatEur(toPay(months, "sellerToPay"))}</Stat>
      <Stat label="Buyers have yet to pay">{formatEur(toPay(months, "buyersToPay"))}</Stat>
      <Stat label="Overdue">
        {overdue > 0 ? <span className="text-bad">{formatCount(overdue, "statement")}</span> : "None"}
      </Stat>
    </Stats>
  );
}

export function MonthsTable({
  months,
  addressOf,
}: {
  months: MonthTotals[];
  addressOf: (month: Month) => string;
}): ReactElement {
  const table: Table = {
    title: "Months of delivery",
    note: NET_NOTE,
    columns: [
      { key: "month", label: "Month" },
      { key: "status", label: "Status" },
      { key: "priced", label: "Days priced" },
      { key: "dueOn", label: "Statements due", type: "date" },
      ...PAYABLE_COLUMNS,
      numberColumn("sellerToPay", "Seller to pay (€)", 2),
      numberColumn("buyersToPay", "Buyers to pay (€)", 2),
    ],
    rows: months.map((one) => ({
      month: monthName(one.month),
      href: addressOf(one.month),
      status: one.status,
      priced: `${one.daysPriced} of ${one.days}`,
      dueOn: one.dueOn,
      ...(one.statements > 0 && {
        ...payableRow(one),
        sellerToPay: one.sellerToPay,
        buyersToPay: one.buyersToPay,
      }),
    })),
    total: {
      month: "Total",
      ...payableRow(totalPayable(months)),
      sellerToPay: toPay(months, "sellerToPay"),
      buyersToPay: toPay(months, "buyersToPay"),
    },
  };
  const cells = months.map(({ status }) => ({ status: <Badge tone={TONES[status]}>{status}</Badge> }));
  return (
    <DataTable
      table={table}
      cells={cells}
      links={{ month: "href" }}
      minor={["mwh", "toBuyer", "toSeller", "sellerToPay", "buyersToPay"]}
    />
  );
}
