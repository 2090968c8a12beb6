import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DeliveryTermsFold } from "@/components/delivery/delivery-terms";
import { DeliveryStats, MonthsTable } from "@/components/delivery/months-table";
import { ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { DESK } from "@/lib/ledger/base/actor";
import { getRound } from "@/lib/operations/rounds/get-round";
import { listDeliveryMonths } from "@/lib/operations/statements/list-statements";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Statements" };

export default async function DeliveryPage({
  params,
}: PageProps<{ roundId: string }>): Promise<ReactElement> {
  await pageContext(DESK);
  const { roundId } = await params;
  const months = await query(listDeliveryMonths, { roundId });
  return (
    <>
      <DeliveryStats months={months} />
      <Section
        title="Months of delivery"
        lead="Open a month to review and issue its statements, and to record payments."
        actions={<ButtonLink href="/desk/pool-prices">Pool prices</ButtonLink>}
      >
        <MonthsTable months={months} addressOf={(month) => `/desk/rounds/${roundId}/delivery/${month}`} />
      </Section>
      <DeliveryTermsFold round={await query(getRound, { roundId })} editable />
    </>
  );
}
