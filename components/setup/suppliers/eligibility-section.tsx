"use client";

import type { ReactElement } from "react";
import { CommandForm } from "@/components/form/command-form";
import { GridField } from "@/components/form/grid-field";
import { CellNote } from "@/components/ui/cell-grid";
import { Section } from "@/components/ui/page";
import { isZero } from "@/lib/exact/decimal";
import { formatMw, formatPercent } from "@/lib/exact/format";
import type { ParticipantView } from "@/lib/operations/suppliers/get-participant";
import type { CellStanding } from "@/lib/reports/take-up-table";
import { makeGrid, valueAt } from "@/lib/rules/cells";

function TakenAndLeft({
  figures,
  newEntrant,
}: {
  figures?: CellStanding;
  newEntrant: boolean;
}): ReactElement | null {
  if (!figures || isZero(figures.eligibilityMw)) return null;
  const { takenPercent, takenMw, leftPercent, leftMw, supplementalMw } = figures;
  const notes = newEntrant
    ? [`Taken ${formatMw(supplementalMw)}`, `Left ${formatMw(leftMw)}`]
    : [
        `Taken ${formatPercent(takenPercent)}, ${formatMw(takenMw)}`,
        `Left ${formatPercent(leftPercent)}, ${formatMw(leftMw)}`,
        ...(isZero(supplementalMw) ? [] : [`Supplemental ${formatMw(supplementalMw)}`]),
      ];
  return (
    <div className="mt-1">
      {notes.map((note) => (
        <CellNote key={note}>{note}</CellNote>
      ))}
    </div>
  );
}

export function EligibilitySection({ view: { round, standing } }: { view: ParticipantView }): ReactElement {
  const { newEntrant } = standing.papers;
  const noun = newEntrant ? "entitlement" : "eligibility";
  const title = newEntrant ? "Entitlement" : "Eligibility";
  const mw = makeGrid(round.cells, (cell) => {
    const held = valueAt(standing.cells, cell)?.eligibilityMw ?? "0";
    return isZero(held) ? "" : held;
  });
  return (
    <Section
      id="eligibility"
      title={title}
      lead={`As the regulators notified it (section ${newEntrant ? 7 : 4}). Type it or paste a block; a blank is none. Once the supplier has traded on a cell, only a correction can change it.`}
    >
      <CommandForm
        command="setEligibility"
        input={{ roundId: round.id, supplierId: standing.supplierId }}
        values={{ mw }}
        submitLabel={`Save the ${noun}`}
        success={`The ${noun} is saved.`}
      >
        <GridField
          name="mw"
          label={title}
          unit="MW"
          cells={round.cells}
          products={round.terms.products}
          note={(cell) =>
            round.status !== "draft" && (
              <TakenAndLeft figures={valueAt(standing.cells, cell)} newEntrant={newEntrant} />
            )
          }
        />
      </CommandForm>
    </Section>
  );
}
