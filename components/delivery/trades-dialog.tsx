"use client";

import type { ReactElement } from "react";
import { PlainTable } from "@/components/ui/plain-table";
import { Working } from "@/components/ui/working";
import { revisionTable, tradesTable } from "@/lib/reports/statement-tables";
import type { StatementFigures } from "@/lib/settlement/statements";

function Trades({ figures }: { figures: StatementFigures }): ReactElement {
  return (
    <>
      {figures.revision && <PlainTable table={revisionTable(figures.revision)} />}
      <PlainTable table={tradesTable(figures)} />
    </>
  );
}

/** A draft's trades. They are drawn only when opened, since a month may have hundreds of drafts. */
export function TradesDialog({ title, figures }: { title: string; figures: StatementFigures }): ReactElement {
  return (
    <Working figure={figures.trades.length} title={`Trades of ${title}`}>
      <Trades figures={figures} />
    </Working>
  );
}
