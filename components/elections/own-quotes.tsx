"use client";

import type { ReactElement } from "react";
import { FormProvider } from "react-hook-form";
import { TextField } from "@/components/form/fields";
import { ProblemsContext } from "@/components/form/problems";
import { Button } from "@/components/ui/button";
import { CellGrid, CellNote } from "@/components/ui/cell-grid";
import { Actions, Fold } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { useHydrated } from "@/components/ui/use-hydrated";
import { groupBy } from "@/lib/exact/collections";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import { formatDay, formatNumber } from "@/lib/exact/format";
import { valueAt, type Cell } from "@/lib/rules/cells";
import { midOf } from "@/lib/rules/indicative";
import { instrumentKey, instrumentName, SERIES_UNITS } from "@/lib/rules/quotes";
import type { Prices } from "./use-prices";

function describeMove(price: DecimalText, latest: DecimalText): string {
  const move = dec(price).minus(latest);
  if (move.isZero()) return "Unchanged";
  return `${move.gt(0) ? "Up" : "Down"} ${formatNumber(move.abs(), 2)}`;
}

/** The morning's quotes as the trader sees them, and every cell at those. */
export function OwnQuotes({ prices, cells }: { prices: Prices; cells: Cell[] }): ReactElement {
  const { guide, form, instruments, problems, own } = prices;
  const { latest } = guide;
  const hydrated = useHydrated();
  const last = new Map(latest?.quotes.map((quote) => [instrumentKey(quote), midOf(quote, guide.places)]));
  const rows = groupBy(instruments, ({ series }) =>
    series === "gas" || series === "coal" ? series : "other",
  );
  return (
    <Fold title="Price it with your own quotes">
      <p className="text-muted">
        These figures stay in this tab, and are never sent to the desk. Coal is the mean of bid and ask.{" "}
        {latest && `A blank takes the close of ${formatDay(latest.date)}, which is shown in grey.`}
      </p>
      <FormProvider {...form}>
        <ProblemsContext value={problems}>
          <fieldset disabled={!hydrated} className="flex flex-col gap-3">
            {[...rows].map(([name, row]) => (
              <div
                key={name}
                className="grid grid-cols-2 gap-3 sm:auto-cols-fr sm:grid-flow-col sm:grid-cols-none"
              >
                {row.map((instrument) => (
                  <TextField
                    key={instrumentKey(instrument)}
                    name={instrumentKey(instrument)}
                    label={`${instrumentName(instrument)} (${SERIES_UNITS[instrument.series]})`}
                    placeholder={last.get(instrumentKey(instrument))}
                    number="decimal"
                  />
                ))}
              </div>
            ))}
          </fieldset>
        </ProblemsContext>
      </FormProvider>
      {own && own.missing.length > 0 && (
        <Alert title="Some cells cannot be priced yet">
          <Bullets items={own.missing} />
        </Alert>
      )}
      {own && own.warnings.length > 0 && (
        <Alert tone="warn" title="Check your quotes">
          <Bullets items={own.warnings} />
        </Alert>
      )}
      {own && (
        <>
          <CellGrid label="Indicative prices at your quotes" unit="Indicative (€/MWh)" cells={cells}>
            {(cell) => {
              const [price, was] = [valueAt(own.pricesEur, cell), valueAt(latest?.strikesEur ?? {}, cell)];
              if (!price) return <span className="text-muted">Unpriced</span>;
              return (
                <>
                  {formatNumber(price, 2)}
                  {was && <CellNote>{describeMove(price, was)}</CellNote>}
                </>
              );
            }}
          </CellGrid>
          <Actions>
            <Button
              small
              onClick={() => instruments.forEach((each) => form.setValue(instrumentKey(each), ""))}
            >
              Forget my quotes
            </Button>
          </Actions>
        </>
      )}
    </Fold>
  );
}
