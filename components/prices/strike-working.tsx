import type { ReactElement } from "react";
import { PlainTable } from "@/components/ui/plain-table";
import { Alert, Bullets } from "@/components/ui/status";
import { strikeTable } from "@/lib/files/strike-table";
import { FUEL_NAMES } from "@/lib/rules/formula";
import type { Strike } from "@/lib/rules/strike";

/** A strike price from its quotes: each conversion, then each term. */
export function StrikeWorking({ strike }: { strike: Strike }): ReactElement {
  return (
    <>
      {strike.fuels.map(({ fuel, clause, working, fallback }) => (
        <div key={fuel} className="flex flex-col gap-1">
          <p className="font-medium">
            {FUEL_NAMES[fuel]} <span className="text-muted font-normal">(section {clause})</span>
          </p>
          {fallback && <Alert tone="warn">{fallback}</Alert>}
          <Bullets items={working} />
        </div>
      ))}
      <p>
        Each term is rounded to two places and added to the constant, and the sum is rounded to two places
        (section 5.1).
      </p>
      <PlainTable table={strikeTable(strike)} />
    </>
  );
}
