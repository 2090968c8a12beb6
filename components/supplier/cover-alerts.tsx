import type { ReactElement } from "react";
import { Alert, Bullets } from "@/components/ui/status";
import { addDays, type IsoDate } from "@/lib/exact/dates";
import { isZero } from "@/lib/exact/decimal";
import { formatDay, formatEur } from "@/lib/exact/format";
import type { Standing } from "@/lib/ledger/positions/standing";
import type { LedgerEntry } from "@/lib/reports/cover-tables";
import { EXPIRY_WARNING_DAYS } from "@/lib/settlement/cover";

interface CoverAlertsProps {
  standing: Standing;
  ledger: LedgerEntry[];
  today: IsoDate;
}

/** The supplier and the desk are shown the same. */
export function CoverAlerts({ standing: { shortfallEur }, ledger, today }: CoverAlertsProps): ReactElement {
  const warnings = ledger.flatMap(({ reference, amountEur, expiresOn, reversible, alsoIn }) => [
    ...(reversible &&
    !amountEur.startsWith("-") &&
    expiresOn &&
    expiresOn >= today &&
    expiresOn <= addDays(today, EXPIRY_WARNING_DAYS)
      ? [`${reference}, for ${formatEur(amountEur)}, counts only until the end of ${formatDay(expiresOn)}.`]
      : []),
    ...(alsoIn.length > 0
      ? [`${reference} is also lodged in round ${alsoIn.join(" and ")}. The same cover cannot back both.`]
      : []),
  ]);
  return (
    <>
      {!isZero(shortfallEur) && (
        <Alert tone="bad" title={`Cover is short by ${formatEur(shortfallEur)}`}>
          The trades stand, but no election can buy more until more cover is lodged (section 8).
        </Alert>
      )}
      {warnings.length > 0 && (
        <Alert tone="warn" title="Check the cover">
          <Bullets items={warnings} />
        </Alert>
      )}
    </>
  );
}
