import Link from "next/link";
import type { ReactElement } from "react";
import { Alert, Bullets } from "@/components/ui/status";
import { formatCount, formatDay } from "@/lib/exact/format";
import type { SupplierHome } from "@/lib/operations/elections/get-supplier-home";
import { phaseOf } from "./phase";

/** What the supplier must do or know before anything else. Each alert stands alone. */
export function Attention({ home }: { home: SupplierHome }): ReactElement {
  const { round, standing, lettersToAccept } = home;
  const { holdUps, firstTradingDay } = standing;
  const phase = phaseOf(home);
  return (
    <>
      {holdUps.length > 0 && phase !== "after" && (
        <Alert tone="warn" title="What is holding up your trading">
          <Bullets items={holdUps} />
        </Alert>
      )}
      {holdUps.length === 0 && firstTradingDay && phase === "before" && (
        <Alert tone="good" title={`You can trade from ${formatDay(firstTradingDay)}`}>
          The desk has your papers and your cover.
        </Alert>
      )}
      {lettersToAccept > 0 && (
        <Alert>
          <Link className="link" href={`/supplier/trades?round=${round.id}`}>
            {formatCount(lettersToAccept, "confirmation letter")} to check and accept
          </Link>
        </Alert>
      )}
    </>
  );
}
