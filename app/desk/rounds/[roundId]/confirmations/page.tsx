import type { Metadata } from "next";
import type { ReactElement } from "react";
import { TradeTable } from "@/components/confirmations/trade-table";
import { Stat, Stats } from "@/components/ui/facts";
import { Section } from "@/components/ui/page";
import { formatNumber } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { listTrades } from "@/lib/operations/confirmations/read-letters";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Confirmations" };

const COUNTS = [
  [undefined, "Awaiting prices"],
  ["issued", "With the supplier"],
  ["correction-asked", "Correction asked"],
  ["accepted", "Accepted"],
] as const;

export default async function ConfirmationsPage({
  params,
}: PageProps<{ roundId: string }>): Promise<ReactElement> {
  await pageContext(DESK);
  const trades = await query(listTrades, await params);
  return (
    <>
      <Stats>
        {COUNTS.map(([status, label]) => (
          <Stat key={label} label={label}>
            {formatNumber(trades.filter(({ letter }) => letter?.status === status).length)}
          </Stat>
        ))}
      </Stats>
      <Section
        title="Confirmation letters"
        lead="Each trade’s current letter. Earlier ones are linked from it."
      >
        <TradeTable
          title="Confirmations"
          trades={trades}
          filterIn="main"
          without={["percent", "mwh"]}
          empty="There are no trades yet."
        />
      </Section>
    </>
  );
}
