import type { ReactElement } from "react";
import { HoldingsFigures, HoldingsSection } from "@/components/holdings/holdings-summary";
import { ButtonLink } from "@/components/ui/button";
import { getHoldings } from "@/lib/operations/holdings/get-holdings";
import { query } from "@/lib/web/page";

/** Of one round, or of all. Nothing is drawn before the first trade. */
export async function HomeHoldings({ roundId }: { roundId?: string }): Promise<ReactElement | null> {
  const { items, total } = await query(getHoldings, { roundId });
  if (items.length === 0) return null;
  return (
    <>
      <HoldingsFigures total={total} />
      <HoldingsSection
        title={roundId ? "Bought in this round" : "What you hold, from every round"}
        holdings={{ items, total }}
        roundId={roundId}
        actions={<ButtonLink href="/supplier/holdings">All holdings</ButtonLink>}
      />
    </>
  );
}
