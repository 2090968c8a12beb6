import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import type { RoundChoice } from "@/lib/operations/rounds/list-rounds";
import { MWH_COLUMN, numberColumn } from "@/lib/reports/columns";
import { heldValue } from "@/lib/reports/holdings";
import type { TradeView } from "@/lib/reports/trade-tables";
import { LettersLink, StatementLink } from "./own-downloads";

/** What each round added, with its statement and its letters. */
export function ByRound({ rounds, trades }: { rounds: RoundChoice[]; trades: TradeView[] }): ReactElement {
  const values = rounds
    .map(({ id, name }) => ({ id, name, ...heldValue(trades.filter(({ roundId }) => roundId === id)) }))
    .filter(({ tradeCount }) => tradeCount > 0);
  return (
    <Section title="By round">
      <DataTable
        exportable={false}
        table={{
          title: "Holdings by round",
          columns: [
            { key: "name", label: "Round" },
            numberColumn("tradeCount", "Trades", 0),
            MWH_COLUMN,
            numberColumn("averageStrikeEur", "Average strike (€/MWh)", 2),
            numberColumn("notionalEur", "Notional (€)", 2),
          ],
          rows: values.map((value) => ({
            ...value,
            tradeCount: String(value.tradeCount),
            href: `/supplier/holdings?round=${value.id}`,
          })),
        }}
        links={{ name: "href" }}
        cells={values.map(({ id, averageStrikeEur }) => ({
          actions: (
            <>
              <StatementLink small roundId={id} />
              {averageStrikeEur && <LettersLink small roundId={id} />}
            </>
          ),
        }))}
      />
    </Section>
  );
}
