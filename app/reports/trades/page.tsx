import type { ReactElement } from "react";
import { withElectionLinks } from "@/components/reports/addresses";
import { MAX_SCREEN_ROWS, NarrowForm } from "@/components/reports/narrow-form";
import { RegisterPage } from "@/components/reports/register-page";
import { reportRound } from "@/components/reports/report-round";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { getTradeRegister, tradeRegisterTable } from "@/lib/operations/reports/trade-register";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Trade register" };

export default async function TradeRegisterPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { roundId, selection } = await reportRound(searchParams);
  const { date, supplierId } = await searchParams;
  const register = await query(getTradeRegister, { roundId, date, supplierId, latest: MAX_SCREEN_ROWS });
  const table = withElectionLinks(tradeRegisterTable(register.trades));
  const rows = table.rows.map((row) => ({
    ...row,
    letterHref: row.letter ? `/letters/${row.letter}` : null,
  }));
  return (
    <RegisterPage
      name="trades"
      title="Trade register"
      heading={register}
      selection={selection}
      query={{ date, supplierId }}
      rows={register.count}
    >
      <NarrowForm
        path="/reports/trades"
        heading={register}
        date={date}
        supplierId={supplierId}
        rows={register.count}
      />
      <Section
        title="Trades"
        lead={`A trade id opens its election, and a letter the working of its strike. A trade has no strike until its day is confirmed.${register.letterhead.banner ? " Strikes come from invented formulae and fuel prices." : ""}`}
      >
        <div className="text-xs">
          <DataTable
            table={{ ...table, rows }}
            links={{ id: "href", mw: "href", mwh: "href", strikeEur: "letterHref", letter: "letterHref" }}
            exportable={false}
            empty="There are no trades here. A day's trades appear once it is closed."
          />
        </div>
      </Section>
    </RegisterPage>
  );
}
