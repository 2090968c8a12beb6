import { cellName, gridEntries, type Grid } from "@/lib/rules/cells";
import type { DailyFigures } from "./daily-figures";
import type { SummaryFigures } from "./summary-figures";

export type Figures = DailyFigures | SummaryFigures;

/** One figure that differs from the version before. Null means that a version does not have it. */
export interface Change {
  figure: string;
  before: string | null;
  after: string | null;
}

type Labelled = [label: string, value: string | null];

function gridFigures(label: string, grid: Grid): Labelled[] {
  return gridEntries(grid).map(([cell, value]) => [`${cellName(cell)}: ${label}`, value]);
}

function labelled(figures: Figures): Labelled[] {
  if (figures.kind === "daily") {
    return [
      ...gridFigures("ESTSEM price (€/MWh)", figures.pricing?.strikesEur ?? {}),
      ["Version of the day's prices", figures.pricing && String(figures.pricing.version)],
      ...gridFigures("cumulative (MW)", figures.cumulativeMw),
      ...figures.volumes.flatMap((volume): Labelled[] => [
        [`${volume.supplierId}: election`, volume.electionReference],
        [`${volume.supplierId}, ${cellName(volume)}: share (%)`, volume.percent],
        [`${volume.supplierId}, ${cellName(volume)}: quantity (MW)`, volume.mw],
      ]),
    ];
  }
  return [
    ...figures.cells.flatMap((cell): Labelled[] => [
      [`${cellName(cell)}: offered (MW)`, cell.offeredMw],
      [`${cellName(cell)}: left (MW)`, cell.leftMw],
    ]),
    ...figures.takeUp.flatMap((row): Labelled[] => [
      [`${row.supplierId}, ${cellName(row)}: eligibility (MW)`, row.eligibilityMw],
      [`${row.supplierId}, ${cellName(row)}: initial window (MW)`, row.initialMw],
      [`${row.supplierId}, ${cellName(row)}: supplemental window (MW)`, row.supplementalMw],
      [`${row.supplierId}, ${cellName(row)}: notional (€)`, row.notionalEur],
    ]),
  ];
}

export function changesBetween(earlier: Figures, later: Figures): Change[] {
  const before = new Map(labelled(earlier));
  const after = new Map(labelled(later));
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((figure) => ({ figure, before: before.get(figure) ?? null, after: after.get(figure) ?? null }))
    .filter((change) => change.before !== change.after);
}
