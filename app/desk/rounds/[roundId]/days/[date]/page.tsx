import type { Metadata } from "next";
import type { ReactElement } from "react";
import { Proposals } from "@/components/corrections/pending";
import { DayElections } from "@/components/desk/day-elections";
import { DayHeader } from "@/components/desk/day-header";
import { DayLetters, DayStrikes } from "@/components/desk/day-pricing";
import { DayStep, stepsOf } from "@/components/desk/day-steps";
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
  const [elections, quotes, strikes, letters] = stepsOf(day);
  return (
    <>
      {!prices && <AutoRefresh seconds={5} />}
      <DayHeader day={day} />
      {day.status !== "confirmed" && <Proposals roundId={round.id} />}
      <DayStep step={elections}>
        <DayElections day={day} />
      </DayStep>
      <DayStep step={quotes}>
        {prices && (
          <QuoteEntry
            date={date}
            quarters={quartersOf(round.cells)}
            quotes={prices.quotes}
            earlierQuotes={prices.earlierQuotes}
            places={round.terms.quotePlaces}
            missing={prices.missing}
          />
        )}
      </DayStep>
      <DayStep step={strikes}>
        {prices && prices.missing.length === 0 && <DayStrikes day={day} prices={prices} />}
      </DayStep>
      <DayStep step={letters}>
        {prices?.confirmed && <DayLetters day={day} confirmedAt={prices.confirmed.at} />}
      </DayStep>
    </>
  );
}
