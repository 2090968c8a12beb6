import type { ReactElement } from "react";
import { withElectionLinks } from "@/components/reports/addresses";
import { LongRegister, MAX_SCREEN_ROWS } from "@/components/reports/long-register";
import { RegisterPage } from "@/components/reports/register-page";
import { redirectToNamed, reportRound } from "@/components/reports/report-round";
import { Section } from "@/components/ui/page";
import { getTradeRegister } from "@/lib/operations/reports/trade-register";
import { tradeRegisterOnScreen } from "@/lib/reports/trade-tables";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Trade register" };

export default async function TradeRegisterPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { roundId, selection } = await reportRound(searchParams);
  const { date, supplier } = await searchParams;
  const register = await query(getTradeRegister, { roundId, date, supplier, latest: MAX_SCREEN_ROWS });
  redirectToNamed("/reports/trades", register, await searchParams);
  const table = withElectionLinks(tradeRegisterOnScreen(register.trades));
  const rows = table.rows.map((row) => ({
    ...row,
    letterHref: row.letter ? `/letters/${row.letter}` : null,
  }));
  return (
    <RegisterPage title="Trade register" heading={register} selection={selection}>
      <Section
        title="Trades"
        lead={`A trade id opens its election, and a letter the working of its strike. A trade has no strike until its day is confirmed.${register.letterhead.banner ? " Strikes come from invented formulae and fuel prices." : ""}`}
      >
        <div className="text-xs">
          <LongRegister
            name="trades"
            heading={register}
            count={register.count}
            minor={["id", "mwh"]}
            table={{ ...table, rows }}
            links={{ id: "href", mw: "href", mwh: "href", strikeEur: "letterHref", letter: "letterHref" }}
            empty="There are no trades here. A day's trades appear once it is closed."
          />
        </div>
      </Section>
    </RegisterPage>
  );
}
