import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DayElections } from "@/components/desk/day-elections";
import { DayHeader } from "@/components/desk/day-header";
import { DayStrikes, DayTrades } from "@/components/desk/day-pricing";
import { QuoteEntry } from "@/components/prices/quote-entry";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { getDay } from "@/lib/operations/days/get-day";
import { quartersOf } from "@/lib/rules/terms";
import { query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Trading day" };

export default async function DayPage({
  params,
}: PageProps<{ roundId: string; date: string }>): Promise<ReactElement> {
  const day = await query(getDay, await params);
  const { round, date, prices } = day;
  return (
    <>
      <DayHeader day={day} />
      {prices ? (
        <>
          <QuoteEntry
            date={date}
            quarters={quartersOf(round.cells)}
            quotes={prices.quotes}
            earlierQuotes={prices.earlierQuotes}
            places={round.terms.quotePlaces}
          />
          <DayStrikes day={day} prices={prices} />
          <DayTrades day={day} prices={prices} />
        </>
      ) : (
        <AutoRefresh seconds={5} />
      )}
      <DayElections day={day} />
    </>
  );
}
