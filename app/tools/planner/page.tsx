import type { Metadata } from "next";
import type { ReactElement } from "react";
import { whyNoElection } from "@/components/supplier/today-card";
import { PlannerTool } from "@/components/tools/planner/planner-tool";
import { ownValues } from "@/components/tools/planner/values";
import { getSupplierHome } from "@/lib/operations/elections/get-supplier-home";
import { currentRound } from "@/lib/web/current-round";
import { query, visitorContext, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Election planner" };

/** A supplier's figures are read only when it asks, by naming a round in the address. */
export default async function PlannerPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { round, rounds = [] } = (await visitorContext())?.actor.supplierId
    ? await currentRound(searchParams)
    : {};
  const home =
    round && (await searchParams).round ? await query(getSupplierHome, { roundId: round.id }) : null;
  return (
    <PlannerTool
      key={home?.round.id}
      own={home && ownValues(home)}
      electsOn={home?.position && !whyNoElection(home) ? home.position.date : null}
      ownRoundIds={rounds.map(({ id }) => id)}
    />
  );
}
