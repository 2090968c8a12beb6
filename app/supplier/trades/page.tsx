import type { Metadata } from "next";
import type { ReactElement } from "react";
import { TradeTable } from "@/components/confirmations/trade-table";
import { CommandDialog } from "@/components/form/command-form";
import { RoundPicker } from "@/components/shell/round-picker";
import { NoRound } from "@/components/supplier/no-round";
import { Page, Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { formatCount } from "@/lib/exact/format";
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
  const label = `Accept ${formatCount(numbers.length, "letter")}`;
  return (
    <Page title="Trades" lead={selection.round.name} actions={<RoundPicker {...selection} />}>
      <Section
        title="Your trades and confirmation letters"
        lead={
          <>
            Open a letter to see its <Term name="Strike price">strike price</Term> worked through, to download
            it or to ask for a correction.
          </>
        }
        actions={
          actor.role === "trader" &&
          numbers.length > 0 && (
            <CommandDialog
              command="acceptLetters"
              input={{ roundId, numbers }}
              label={label}
              title={label}
              opener={{ variant: "primary" }}
              submitLabel="Accept them"
            >
              <p>
                This tells the desk that you have checked every letter marked “To accept”. You can still ask
                for a correction afterwards.
              </p>
            </CommandDialog>
          )
        }
      >
        <TradeTable
          title="Trades"
          trades={trades}
          without={["supplier", "was"]}
          empty="A trade appears here once its day is final."
        />
      </Section>
    </Page>
  );
}
