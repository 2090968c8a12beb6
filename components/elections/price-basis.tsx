import type { ReactElement } from "react";
import { formatDay } from "@/lib/exact/format";
import { gridEntries } from "@/lib/rules/cells";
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
