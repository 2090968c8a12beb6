import type { ReactElement } from "react";
import { CumulativeFigure, partsByDay } from "@/components/elections/cumulative-figure";
import { PoolGrid } from "@/components/elections/pool-grid";
import { CommandButton } from "@/components/form/command-form";
import { CellGrid, CellNote, productsOf } from "@/components/ui/cell-grid";
import { DataTable } from "@/components/ui/data-table";
import { Columns, Section } from "@/components/ui/page";
import { Badge, type Tone } from "@/components/ui/status";
import { dec, sum, type Decimal } from "@/lib/exact/decimal";
import { formatDayAndMonth, formatInstant, formatNumber } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import type { ProgressView } from "@/lib/operations/days/get-progress";
import { cellName, PRODUCT_NAMES, valueAt, type Grid, type Product } from "@/lib/rules/cells";
import { mwhPerMw } from "@/lib/rules/delivery-hours";
import { WINDOW_NAMES } from "@/lib/rules/terms";
import { ProgressChart } from "./progress-chart";

export function TakeUp({ progress: { round, days, offeredMw } }: { progress: ProgressView }): ReactElement {
  const products = productsOf(round.cells);
  const energy = (mw: Grid, product: Product): Decimal =>
    sum(
      round.cells
        .filter((cell) => cell.product === product)
        .map((cell) => dec(valueAt(mw, cell) ?? 0).times(mwhPerMw(round.terms, cell))),
    );
  const share = (mw: Grid, product: Product): number =>
    energy(offeredMw, product).isZero()
      ? 0
      : Number(energy(mw, product).times(100).div(energy(offeredMw, product)).toFixed(1));
  const points = days.map(({ date, status, cumulativeMw }) => ({
    day: formatDayAndMonth(date),
    ...(status === "open"
      ? {}
      : Object.fromEntries(
          products.map((product) => [PRODUCT_NAMES[product], share(cumulativeMw, product)]),
        )),
  }));
  const totals = days.map(({ date, cumulativeMw }) => ({ date, mw: cumulativeMw }));
  return (
    <Columns>
      <Section title="Progress">
        <ProgressChart
          points={points}
          products={products.map((product) => PRODUCT_NAMES[product])}
          supplementalFrom={formatDayAndMonth(round.terms.supplementalWindow.first)}
        />
      </Section>
      <Section title="Subscribed so far" lead="On final days, against the volume offered.">
        <CellGrid label="Subscribed so far" unit="MW" cells={round.cells}>
          {(cell) => (
            <>
              <CumulativeFigure cell={cell} parts={partsByDay(cell, totals)} />
              <CellNote>of {formatNumber(valueAt(offeredMw, cell) ?? 0)}</CellNote>
            </>
          )}
        </CellGrid>
      </Section>
    </Columns>
  );
}

export function SupplementalPool({
  progress: { round, supplemental },
}: {
  progress: ProgressView;
}): ReactElement | null {
  if (!supplemental) return null;
  const published = round.poolPublishedAt;
  const publish = (
    <CommandButton
      variant={published ? "plain" : "primary"}
      command="publishPool"
      input={{ roundId: round.id }}
      label={published ? "Tell any new qualifier" : "Publish the quantities"}
    />
  );
  return (
    <Section
      title="Supplemental quantities"
      lead={
        published
          ? `Published on ${formatInstant(published)}.`
          : "Publishing tells each supplier the quantities in the cells for which it qualifies (section 7)."
      }
      actions={round.status === "open" && publish}
    >
      <PoolGrid round={round} pool={supplemental.pool} />
      <DataTable
        empty="No supplier qualifies."
        table={{
          title: "Who qualifies",
          columns: [
            { key: "name", label: "Qualifying supplier" },
            { key: "ground", label: "Because" },
            { key: "cells", label: "Cells" },
          ],
          rows: supplemental.qualifiers.map(({ name, newEntrant, cells }) => ({
            name,
            ground: newEntrant ? "New entrant" : "Took 100%",
            cells: cells.length === round.cells.length ? "All" : cells.map(cellName).join(", "),
          })),
        }}
      />
    </Section>
  );
}

function dayStatus({ date, status, stale }: ProgressView["days"][number], today: string): [string, Tone] {
  if (status === "confirmed") return stale ? ["To reprice", "warn"] : ["Confirmed", "good"];
  if (status === "closed") return ["To confirm", "warn"];
  if (date === today) return ["Today", "info"];
  return date < today ? ["To close", "bad"] : ["To come", "neutral"];
}

export function TradingDays({ progress: { round, days, now } }: { progress: ProgressView }): ReactElement {
  const today = irishDate(now);
  return (
    <Section title="Trading days">
      <DataTable
        links={{ date: "href" }}
        cells={days
          .map((day) => dayStatus(day, today))
          .map(([name, tone]) => ({ status: <Badge tone={tone}>{name}</Badge> }))}
        table={{
          title: "Trading days",
          columns: [
            { key: "date", label: "Day", type: "date" },
            { key: "status", label: "Status" },
            { key: "window", label: "Window" },
            { key: "elections", label: "Elections", type: "number" },
            { key: "mw", label: "Traded, all cells (MW)", type: "number", places: 3 },
          ],
          rows: days.map((day) => ({
            date: day.date,
            href: `/desk/rounds/${round.id}/days/${day.date}`,
            status: dayStatus(day, today)[0],
            window: WINDOW_NAMES[day.window],
            elections: day.date > today ? null : String(day.elections),
            mw: day.status === "open" ? null : day.mw,
          })),
        }}
      />
    </Section>
  );
}
