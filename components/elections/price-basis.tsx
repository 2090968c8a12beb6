import type { ReactElement } from "react";
import { PlainTable } from "@/components/ui/plain-table";
import { formatDay, formatEur } from "@/lib/exact/format";
import { cellName, gridEntries } from "@/lib/rules/cells";
import { indicativeValue } from "@/lib/rules/indicative";
import type { Line } from "@/lib/rules/line";
import type { Prices } from "./use-prices";

/** Says where the prices come from, and that they bind nobody. */
export function PriceBasis({ prices: { guide, byCell, own } }: { prices: Prices }): ReactElement {
  const names = {
    own: "your own quotes",
    latest: guide.latest && `the latest strikes, of ${formatDay(guide.latest.date)}`,
    baseline: "the baseline prices, since no day has been priced yet",
  };
  const used = new Set(gridEntries(byCell).map(([, { source }]) => names[source]));
  return (
    <p className="text-muted text-xs">
      Prices and notionals are indicative, from {[...used].join(" and ")}. Your strikes will come from the
      closing quotes of {formatDay(guide.date)}.{" "}
      {used.has(names.own) && own && own.warnings.length > 0 && (
        <strong className="text-warn">Some of your quotes look mistyped or unusual.</strong>
      )}
    </p>
  );
}

/** What the lines would cost, for the check page. */
export function IndicativeValue({ lines, prices }: { lines: Line[]; prices: Prices }): ReactElement {
  const value = indicativeValue(lines, prices.byCell);
  return (
    <div className="flex max-w-2xl flex-col gap-2">
      <h3 className="font-semibold">
        Indicative notional: <span className="text-xl">{formatEur(value.totalEur)}</span>
      </h3>
      <PlainTable
        table={{
          title: "Indicative value",
          columns: [
            { key: "cell", label: "Product and quarter" },
            { key: "priceEur", label: "Price (€/MWh)", type: "number", places: 2 },
            { key: "notionalEur", label: "Notional (€)", type: "number", places: 2 },
          ],
          rows: value.lines.map((line) => ({ ...line, cell: cellName(line) })),
        }}
      />
      <PriceBasis prices={prices} />
    </div>
  );
}
