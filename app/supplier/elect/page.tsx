import type { Metadata } from "next";
import type { ReactElement } from "react";
import { ElectionForm } from "@/components/elections/election-form";
import { WindowStatus } from "@/components/elections/window-status";
import { NoRound } from "@/components/supplier/no-round";
import { DraftLink, whyNoElection } from "@/components/supplier/today-card";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { ButtonLink } from "@/components/ui/button";
import { Actions, Page } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { getDraft } from "@/lib/operations/elections/drafts";
import { getPriceGuide } from "@/lib/operations/elections/get-price-guide";
import { getSupplierHome } from "@/lib/operations/elections/get-supplier-home";
import { electionTimes } from "@/lib/rules/calendar";
import { cellKey, gridCells, makeGrid } from "@/lib/rules/cells";
import { maximumElection } from "@/lib/rules/decide-lines";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Today’s election" };

/** The address can fill the form: with ?fill=maximum or ?fill=draft, or cell by cell, as in ?baseload.2011-Q4=25. */
export default async function ElectPage({ searchParams }: PageProps): Promise<ReactElement> {
  await pageContext(SUPPLIERS);
  const { round: choice } = await currentRound(searchParams);
  if (!choice) return <NoRound title="Today’s election" />;
  const home = await query(getSupplierHome, { roundId: choice.id });
  const { round, position, standing, today } = home;
  const blocked = whyNoElection(home);
  const search = await searchParams;
  const { day, draft } = await query(getDraft, { roundId: round.id });
  const start =
    (search.fill === "maximum" && position && maximumElection(position)) ||
    (search.fill === "draft" && draft?.percent) ||
    makeGrid(round.cells, (cell) => search[cellKey(cell)]?.toString());

  return (
    <Page
      title="Today’s election"
      lead={`${standing.name}, ${round.name}`}
      back={{ href: `/supplier?round=${round.id}`, label: "Home" }}
      actions={<WindowStatus terms={round.terms} now={home.now} />}
    >
      {blocked || !position ? (
        <Alert>
          {blocked}
          <AutoRefresh seconds={30} />
        </Alert>
      ) : (
        <ElectionForm
          roundId={round.id}
          supplierId={standing.supplierId}
          position={position}
          start={gridCells(start).length > 0 ? start : null}
          draft={draft}
          now={home.now}
          opensAt={electionTimes(round.terms, position.date).opensAt.toISOString()}
          guide={await query(getPriceGuide, { roundId: round.id, date: position.date })}
          cells={round.cells}
          products={round.terms.products}
        />
      )}
      {blocked && (
        <Actions>
          {today && <ButtonLink href={`/elections/${today.reference}`}>See the receipt</ButtonLink>}
          <DraftLink home={home} draft={draft} day={day} />
        </Actions>
      )}
    </Page>
  );
}
