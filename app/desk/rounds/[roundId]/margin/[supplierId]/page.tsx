import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { readGasMove, SupplierMargin } from "@/components/delivery/supplier-margin";
import { DESK } from "@/lib/ledger/base/actor";
import { getSupplierMargin } from "@/lib/operations/margin/get-margin";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "A supplier’s margin" };

export default async function SupplierMarginPage({
  params,
  searchParams,
}: PageProps<{ roundId: string; supplierId: string }>): Promise<ReactElement> {
  await pageContext(DESK);
  const { run, gas } = await searchParams;
  const move = readGasMove(gas);
  const view = await query(getSupplierMargin, { ...(await params), run, gasPercent: move.percent });
  const base = `/desk/rounds/${view.roundId}`;
  return (
    <>
      <div className="flex flex-wrap items-baseline gap-x-4">
        <h2 className="text-lg font-semibold">Margin of {view.supplierName}</h2>
        <Link className="link py-0.5" href={`${base}/suppliers/${view.supplierId}`}>
          Its cover ledger
        </Link>
      </div>
      <SupplierMargin view={view} move={move} address={`${base}/margin/${view.supplierId}?`} isDesk />
    </>
  );
}
