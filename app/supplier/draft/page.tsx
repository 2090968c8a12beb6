import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DraftForm } from "@/components/elections/draft-form";
import { DraftNote } from "@/components/elections/draft-note";
import { WindowStatus } from "@/components/elections/window-status";
import { NoRound } from "@/components/supplier/no-round";
import { CellGrid } from "@/components/ui/cell-grid";
import { Empty, Page, Section } from "@/components/ui/page";
import { formatNumber } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { getDraft, getDraftSetting } from "@/lib/operations/elections/drafts";
import { getPriceGuide } from "@/lib/operations/elections/get-price-guide";
import { valueAt } from "@/lib/rules/cells";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Draft election" };

export default async function DraftPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { actor, arrivedAt } = await pageContext(getDraft.roles);
  const { round: choice } = await currentRound(searchParams);
  if (!choice) return <NoRound title="Draft election" />;
  const roundId = choice.id;
  const { day, draft } = await query(getDraft, { roundId });
  const { round, position } = await query(getDraftSetting, { roundId });
  const shape = { cells: round.cells, products: round.terms.products };
  const isTrader = actor.role === "trader";
  return (
    <Page
      title="Draft election"
      lead={round.name}
      back={{ href: `/supplier?round=${roundId}`, label: "Home" }}
      actions={<WindowStatus terms={round.terms} now={arrivedAt.toISOString()} />}
    >
      {!day && <Empty>No day is left on which you can elect in this round.</Empty>}
      {day && isTrader && (
        <DraftForm
          {...shape}
          roundId={roundId}
          saved={draft}
          position={position}
          guide={await query(getPriceGuide, { roundId, date: day.date })}
          isToday={day.date === irishDate(arrivedAt)}
        />
      )}
      {day && !isTrader && !draft && <Empty>There is no draft. An authorised trader can prepare one.</Empty>}
      {day && !isTrader && draft && (
        <Section title="Your company’s draft">
          <DraftNote draft={draft} date={day.date} />
          <CellGrid {...shape} label="Draft election" unit="%">
            {(cell) => formatNumber(valueAt(draft.percent, cell) ?? 0)}
          </CellGrid>
        </Section>
      )}
    </Page>
  );
}
