"use client";

import { use, type ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import { GridField } from "@/components/form/grid-field";
import { ProblemsContext } from "@/components/form/problems";
import { Button } from "@/components/ui/button";
import { CellNote, type GridShape } from "@/components/ui/cell-grid";
import { Actions } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { dec, Decimal, percentOf, roundNearest, sum, type DecimalText } from "@/lib/exact/decimal";
import { formatEur, formatEurShort, formatMw, formatNumber, formatPercent } from "@/lib/exact/format";
import type { Problem } from "@/lib/exact/input-error";
import { cellKey, cellName, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import { limitPercents, maximumElection } from "@/lib/rules/decide-lines";
import { ADJUSTMENT_NAMES, explainLine } from "@/lib/rules/explain";
import { indicativeValue, type PriceSource } from "@/lib/rules/indicative";
import { hasVolume, type Line } from "@/lib/rules/line";
import type { Position } from "@/lib/rules/position";
import { PriceBasis } from "./price-basis";
import { toTypedPercent } from "./typed-percent";
import type { Prices } from "./use-prices";

interface EditorProps extends GridShape {
  position: Position;
  /** What the rules would make of the grid as it stands. */
  lines: Line[];
  /** Cells that cannot be read as they stand. */
  problems: Problem[];
  /** For a trader. The desk, keying in a form, has none. */
  prices?: Prices;
  /** Whose maximum it is, if not today's. */
  day?: string;
}

const PRICE_NAMES: Record<PriceSource, string> = { own: "Yours", latest: "Latest", baseline: "Baseline" };

function Preview({ line, leftPercent }: { line: Line; leftPercent?: DecimalText }): ReactElement {
  if (leftPercent && dec(line.percent).gt(leftPercent)) {
    const mw = roundNearest(percentOf(leftPercent, line.baseMw), 3);
    return (
      <span className="text-warn block text-xs font-medium">
        Only {formatPercent(leftPercent)} is left: {formatMw(mw)} at most
      </span>
    );
  }
  if (line.steps.length === 0) return <span className="block text-xs font-medium">{formatMw(line.mw)}</span>;
  return (
    <span className={`block text-xs font-medium ${hasVolume(line) ? "text-warn" : "text-bad"}`}>
      {hasVolume(line) ? `Cut to ${formatPercent(line.percent)}, ${formatMw(line.mw)}` : "Rejected"}
    </span>
  );
}

/** The grid, with what each cell allows and what the rules would do to what is typed. */
export function ElectionEditor({
  position,
  lines,
  problems,
  prices,
  day = "today",
  cells,
  products,
}: EditorProps): ReactElement {
  const { setValue } = useFormContext<{ percent: Grid }>();
  const limits = limitPercents(position);
  const needed = sum(lines.map(({ cover }) => cover));
  const value = prices && indicativeValue(lines, prices.byCell);
  const cuts = lines.filter(({ steps }) => steps.length > 0);
  // Once the form has been checked, the field shows its own error instead.
  const shown = use(ProblemsContext).map(({ field }) => field);
  const unreadable = new Set(problems.map(({ field }) => field).filter((field) => !shown.includes(field)));
  const fill = (percent: Grid): void => setValue("percent", toTypedPercent(cells, percent));

  function note(cell: Cell): ReactElement {
    const line = lines.find((one) => cellKey(one) === cellKey(cell));
    const limit = valueAt(limits, cell);
    const price = prices && valueAt(prices.byCell, cell);
    const notional = value?.lines.find((one) => cellKey(one) === cellKey(cell))?.notionalEur;
    const { basis, closed, poolLeftPercent } = valueAt(position.cells, cell) ?? {};
    return (
      <>
        <CellNote>
          {limit && basis
            ? `Up to ${formatPercent(Decimal.min(limit, poolLeftPercent ?? limit))} of ${formatNumber(basis.baseMw)} MW`
            : closed
              ? ADJUSTMENT_NAMES[closed.rule]
              : "None left"}
        </CellNote>
        {price && (
          <CellNote>
            {PRICE_NAMES[price.source]} {formatEur(price.priceEur)}
          </CellNote>
        )}
        <span className={`block ${prices ? "min-h-8" : "min-h-4"}`}>
          {line && <Preview line={line} leftPercent={poolLeftPercent} />}
          {notional && <span className="block text-xs font-medium">≈ {formatEurShort(notional)}</span>}
          {unreadable.has(`percent.${cellKey(cell)}`) && (
            <span className="text-bad text-xs font-medium">Not a percentage</span>
          )}
        </span>
      </>
    );
  }

  return (
    <>
      <Actions>
        <Button onClick={() => fill(maximumElection(position))}>Fill {day}’s maximum</Button>
        <Button onClick={() => fill({})}>Clear</Button>
        <span className="text-muted text-xs max-sm:hidden">
          Arrow keys move between cells. You can paste a block from Excel.
        </span>
      </Actions>
      <GridField
        name="percent"
        label="Your election"
        unit={position.window === "initial" ? "% of eligibility" : "% of the pool"}
        cells={cells}
        products={products}
        note={note}
      />
      <dl
        aria-live="polite"
        className="bg-wash grid gap-x-6 gap-y-1 rounded-md px-3 py-2 sm:auto-cols-fr sm:grid-flow-col"
      >
        {[
          ...(value ? [["Indicative notional", formatEur(value.totalEur)]] : []),
          ["Cover available", formatEur(position.coverRemainingEur)],
          ["Cover needed", formatEur(needed)],
          ["Cover left after", formatEur(dec(position.coverRemainingEur).minus(needed))],
        ].map(([label, figure]) => (
          <div key={label} className="max-sm:flex max-sm:justify-between">
            <dt className="text-muted">{label}</dt>
            <dd className="font-semibold sm:text-base">{figure}</dd>
          </div>
        ))}
      </dl>
      {prices && <PriceBasis prices={prices} />}
      {cuts.length > 0 && (
        <Alert tone="warn" title="The rules would cut this election">
          <Bullets items={cuts.map((line) => `${cellName(line)}: ${explainLine(line)}`)} />
        </Alert>
      )}
    </>
  );
}
