import type { Metadata } from "next";
import type { ReactElement } from "react";
import { SupplementalPool, TakeUp, TradingDays } from "@/components/desk/round-progress";
import { WindowStatus } from "@/components/elections/window-status";
import { OpeningChecklist } from "@/components/setup/opening-checklist";
import { WindowActions } from "@/components/setup/window-actions";
import { Actions } from "@/components/ui/page";
import { getProgress } from "@/lib/operations/days/get-progress";
import { query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Round overview" };

export default async function RoundPage({ params }: PageProps<{ roundId: string }>): Promise<ReactElement> {
  const progress = await query(getProgress, await params);
  const { round } = progress;
  if (round.status === "draft") return <OpeningChecklist roundId={round.id} />;
  return (
    <>
      <div className="card flex flex-wrap items-center justify-between gap-3 p-3 sm:p-4">
        <WindowStatus terms={round.terms} now={progress.now} />
        <Actions>
          <WindowActions round={round} />
        </Actions>
      </div>
      <SupplementalPool progress={progress} />
      <TakeUp progress={progress} />
      <TradingDays progress={progress} />
    </>
  );
}
