import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DeliveryTermsFold } from "@/components/delivery/delivery-terms";
import { readGasMove, SupplierMargin } from "@/components/delivery/supplier-margin";
import { RoundPicker } from "@/components/shell/round-picker";
import { NoRound } from "@/components/supplier/no-round";
import { Page } from "@/components/ui/page";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { getSupplierMargin } from "@/lib/operations/margin/get-margin";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Margin" };

export default async function MarginPage({ searchParams }: PageProps): Promise<ReactElement> {
  await pageContext(SUPPLIERS);
  const selection = await currentRound(searchParams);
  if (!selection.round) return <NoRound title="Margin" />;
  const roundId = selection.round.id;
  const { run, gas } = await searchParams;
  const move = readGasMove(gas);
  const view = await query(getSupplierMargin, { roundId, run, gasPercent: move.percent });
  return (
    <Page title="Margin" lead={selection.round.name} actions={<RoundPicker {...selection} />}>
      <SupplierMargin view={view} move={move} address={`/supplier/margin?round=${roundId}&`} />
      <DeliveryTermsFold round={{ id: roundId, terms: view.terms }} />
    </Page>
  );
}
