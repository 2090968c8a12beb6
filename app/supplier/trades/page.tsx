import type { Metadata } from "next";
import type { ReactElement } from "react";
import { AcceptLetters } from "@/components/confirmations/accept-letters";
import { TradeTable } from "@/components/confirmations/trade-table";
import { LettersLink, TradeExportLinks } from "@/components/holdings/own-downloads";
import { RoundPicker } from "@/components/shell/round-picker";
import { NoRound } from "@/components/supplier/no-round";
import { Page, Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { listTrades } from "@/lib/operations/confirmations/read-letters";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Trades" };

export default async function TradesPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { actor } = await pageContext(SUPPLIERS);
  const selection = await currentRound(searchParams);
  if (!selection.round) return <NoRound title="Trades" />;
  const roundId = selection.round.id;
  const trades = (await query(listTrades, { roundId })).toSorted((a, b) =>
    b.date.localeCompare(a.date, "en"),
  );
  const numbers = trades.flatMap(({ letter }) => (letter?.status === "issued" ? letter.number : []));
  const actions = (
    <>
      <RoundPicker {...selection} />
      {trades.some(({ letter }) => letter) && <LettersLink roundId={roundId} />}
      {trades.length > 0 && <TradeExportLinks roundId={roundId} />}
    </>
  );
  return (
    <Page title="Trades" lead={selection.round.name} actions={actions}>
      <Section
        title="Your trades and confirmation letters"
        lead={
          <>
            Open a letter to see its <Term name="Strike price">strike price</Term> worked through, to download
            it or to ask for a correction.
          </>
        }
      >
        <TradeTable
          title="Trades"
          trades={trades}
          filterIn="main"
          selectable
          actions={actor.role === "trader" && <AcceptLetters roundId={roundId} awaiting={numbers} />}
          without={["supplier"]}
          empty="A trade appears here once its day is final."
        />
      </Section>
    </Page>
  );
}
