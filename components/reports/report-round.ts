import { notFound, redirect } from "next/navigation";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import type { RegisterHeading } from "@/lib/operations/reports/register";
import { currentRound, type RoundSelection } from "@/lib/web/current-round";
import { pageContext, type PageProps } from "@/lib/web/page";
import { address, type Query } from "./addresses";

/** The round that a report's page is about. Before any round is open, there is no such page. */
export async function reportRound(
  searchParams: PageProps["searchParams"],
): Promise<{ roundId: string; selection: RoundSelection }> {
  await pageContext(DESK_AND_REGULATORS);
  const selection = await currentRound(searchParams);
  return { roundId: selection.round?.id ?? notFound(), selection };
}

export function backToReports(roundId: string): { href: string; label: string } {
  return { href: `/reports?round=${roundId}`, label: "Reports" };
}

/** A register is filtered by the supplier's name. An address that has its id leads there. */
export function redirectToNamed(
  path: string,
  { supplierNames }: RegisterHeading,
  { supplierId, ...params }: Query,
): void {
  if (supplierId) redirect(address(path, { ...params, supplier: supplierNames[supplierId] ?? supplierId }));
}
