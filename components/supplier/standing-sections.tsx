import type { ReactElement } from "react";
import { PoolGrid } from "@/components/elections/pool-grid";
import { CellGrid, CellNote } from "@/components/ui/cell-grid";
import { Facts } from "@/components/ui/facts";
import { Empty, Fold, Section } from "@/components/ui/page";
import { Bullets } from "@/components/ui/status";
import { Term } from "@/components/ui/term";
import { Working } from "@/components/ui/working";
import { dec, isZero } from "@/lib/exact/decimal";
import { formatDate, formatDay, formatMw, formatNumber, formatPercent } from "@/lib/exact/format";
import type { Standing } from "@/lib/ledger/positions/standing";
import type { SupplierHome } from "@/lib/operations/elections/get-supplier-home";
import type { CellStanding } from "@/lib/reports/take-up-table";
import { cellName, gridCells, valueAt, type Cell } from "@/lib/rules/cells";
import { PAPER_NAMES, PAPERS } from "@/lib/rules/papers";

function EligibilityCell({
  cell,
  held,
  newEntrant,
  finished,
}: {
  cell: Cell;
  held: CellStanding | undefined;
  newEntrant: boolean;
  finished: boolean;
}): ReactElement {
  if (!held || isZero(held.eligibilityMw)) return <span className="text-muted">None</span>;
  const { eligibilityMw, takenPercent, takenMw, leftPercent, leftMw, supplementalMw } = held;
  const working = newEntrant
    ? [
        `Entitlement: ${formatMw(eligibilityMw)} (section 7).`,
        `Taken: ${formatMw(supplementalMw)}, which leaves ${formatMw(leftMw)}.`,
      ]
    : [
        `Eligibility: ${formatMw(eligibilityMw)} (section 4).`,
        `Taken: ${formatPercent(takenPercent)}, in trades of ${formatMw(takenMw)}. Each trade is rounded to three places (section 6.2).`,
        `Left: ${formatPercent(leftPercent)} × ${formatMw(eligibilityMw)} = ${formatMw(leftMw)}.`,
      ];
  const taken = newEntrant ? dec(supplementalMw).times(100).div(eligibilityMw).toFixed(0) : takenPercent;
  const left = newEntrant ? formatMw(leftMw) : formatPercent(leftPercent);
  const figure = isZero(leftMw) ? "All taken" : finished ? `${formatPercent(taken)} taken` : `${left} left`;
  return (
    <>
      <Working
        figure={<strong className="font-semibold">{figure}</strong>}
        title={`Working for ${cellName(cell)}`}
      >
        <Bullets items={working} />
      </Working>
      <span aria-hidden className="bg-line my-1 ml-auto block h-1 w-full max-w-36 rounded-full">
        <span className="bg-accent block h-1 max-w-full rounded-full" style={{ width: `${taken}%` }} />
      </span>
      <CellNote>
        {formatNumber(newEntrant ? supplementalMw : takenMw)} of {formatNumber(eligibilityMw)} MW taken
      </CellNote>
      {!newEntrant && dec(supplementalMw).gt(0) && (
        <CellNote>and {formatNumber(supplementalMw)} MW from the pool</CellNote>
      )}
    </>
  );
}

/** Once the initial window is `finished`, only a new entrant has anything left to take. */
export function EligibilitySection({
  home,
  finished,
}: {
  home: SupplierHome;
  finished?: true;
}): ReactElement {
  const { round, standing } = home;
  const { newEntrant } = standing.papers;
  const title = newEntrant ? "Your entitlement" : "Your eligibility";
  const lead = newEntrant ? (
    <>
      The most that you may take as a <Term name="New entrant">new entrant</Term>.
    </>
  ) : (
    <>
      What you have taken of your <Term name="Eligibility">eligibility</Term>, and what is left.
    </>
  );
  const folded = finished === true && (!newEntrant || round.status === "ended");
  const grid = (
    <CellGrid label={title} unit="Product" cells={round.cells} products={round.terms.products}>
      {(cell) => (
        <EligibilityCell
          cell={cell}
          held={valueAt(standing.cells, cell)}
          newEntrant={newEntrant}
          finished={folded}
        />
      )}
    </CellGrid>
  );
  return folded ? (
    <Fold title={`What you took of ${title.toLowerCase()}`}>{grid}</Fold>
  ) : (
    <Section title={title} lead={lead}>
      {grid}
    </Section>
  );
}

export function PoolSection({ home: { round, pool } }: { home: SupplierHome }): ReactElement {
  if (!pool) {
    return (
      <Section title="Supplemental quantities">
        <Empty>The pool has not been published yet. You will get a notice when it is.</Empty>
      </Section>
    );
  }
  return (
    <Section
      title="Supplemental quantities"
      lead={
        <>
          The <Term name="Pool">pool</Term> in each cell for which you qualify, as the last final day left it.
        </>
      }
    >
      {gridCells(pool).length === 0 ? (
        <Empty>
          You do not qualify in any cell. A supplier qualifies where it took 100% of its eligibility (section
          7).
        </Empty>
      ) : (
        <PoolGrid round={round} pool={pool} absent="You do not qualify" />
      )}
    </Section>
  );
}

export function PapersSection({
  standing: { papers, firstTradingDay },
}: {
  standing: Standing;
}): ReactElement {
  return (
    <Fold title="Your papers" open={firstTradingDay === null}>
      <p className="text-muted">The desk must hold all four before you trade (section 3).</p>
      <Facts
        facts={[
          ...PAPERS.map((paper): [string, string] => [
            PAPER_NAMES[paper],
            papers[paper] ? `Received ${formatDate(papers[paper])}` : "Not received",
          ]),
          ["First trading day", firstTradingDay ? formatDay(firstTradingDay) : "None yet"],
        ]}
      />
    </Fold>
  );
}
