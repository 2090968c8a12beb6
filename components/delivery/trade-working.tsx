import type { ReactElement } from "react";
import { DownloadLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { formatDay, formatEur, formatMw, formatTime } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { getTradeWorking } from "@/lib/operations/statements/get-statement";
import { numberColumn } from "@/lib/reports/columns";
import { daysTable, PAYABLE_COLUMNS, payableRow, priceText } from "@/lib/reports/statement-tables";
import { cellName } from "@/lib/rules/cells";
import { exactTotal, type PeriodWorking } from "@/lib/settlement/working";

export function workingAddress(number: string, tradeId: string, date?: string): string {
  return `/statements/${number}?trade=${tradeId}${date ? `&day=${date}#periods` : "#days"}`;
}

function dayTable(date: string, periods: PeriodWorking[]): Table {
  const isCapped = periods.some(({ price, countedPrice }) => price !== countedPrice);
  return {
    title: `Periods of ${date}`,
    columns: [
      { key: "time", label: "Irish time" },
      { key: "utc", label: "UTC" },
      numberColumn("price", "Pool price (€/MWh)"),
      ...(isCapped ? [numberColumn("countedPrice", "After the cap (€/MWh)")] : []),
      ...PAYABLE_COLUMNS,
    ],
    rows: periods.map((period) => ({
      time: formatTime(period.start),
      utc: period.start.slice(11, 16),
      price: priceText(period.price),
      countedPrice: priceText(period.countedPrice),
      ...payableRow(period),
    })),
    total: { time: "Total", ...payableRow(exactTotal(periods)) },
  };
}

interface TradeWorkingProps {
  number: string;
  date?: string;
  working: Awaited<ReturnType<typeof getTradeWorking>>;
}

/** A trade's month by the day, and one day by the period. */
export function TradeWorking({
  number,
  date,
  working: { trade, days, periods },
}: TradeWorkingProps): ReactElement {
  const table = daysTable(days);
  const rows = table.rows.map((row) => ({ ...row, href: workingAddress(number, trade.id, row.day ?? "") }));
  return (
    <>
      <Section
        id="days"
        title={`${trade.id}, day by day`}
        lead={`${cellName(trade)}: ${formatMw(trade.mw)} at ${formatEur(trade.strike)}/MWh. Open a day to see its periods.`}
        actions={
          <DownloadLink href={`/api/statements/${number}?format=csv&tradeId=${trade.id}`}>
            This trade’s periods (CSV)
          </DownloadLink>
        }
      >
        <DataTable
          table={{ ...table, rows }}
          links={{ day: "href" }}
          pageSize={31}
          filterIn="memory"
          minor={["toBuyer", "toSeller"]}
        />
      </Section>
      {date && (
        <Section
          id="periods"
          title={`${formatDay(date)}, period by period`}
          lead={`Each net is (pool price − ${formatEur(trade.strike)}) × MWh.`}
        >
          <DataTable
            table={dayTable(date, periods)}
            pageSize={100}
            filterIn="memory"
            minor={["utc", "toBuyer", "toSeller"]}
            empty="The trade delivers nothing on this day."
          />
        </Section>
      )}
    </>
  );
}
