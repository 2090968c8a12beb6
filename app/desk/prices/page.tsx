import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { QuoteEntry } from "@/components/prices/quote-entry";
import { Button } from "@/components/ui/button";
import { Page, Section } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { UploadHistory } from "@/components/uploads/upload-history";
import { formatDay } from "@/lib/exact/format";
import { getQuotes } from "@/lib/operations/prices/get-quotes";
import { query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Quotes" };

export default async function QuotesPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { today, warnings, staleDays, ...entry } = await query(getQuotes, {
    date: (await searchParams).date || undefined,
  });
  const dayPicker = (
    <form className="flex gap-2">
      <input
        key={entry.date}
        type="date"
        name="date"
        aria-label="Day"
        defaultValue={entry.date}
        min="1999-01-01"
        max={today}
        required
        className="input w-auto"
      />
      <Button type="submit">Show</Button>
    </form>
  );
  return (
    <Page
      title="Fuel and exchange rates"
      lead="Every round prices from the same quotes. A correction supersedes a quote, and the log keeps both."
      actions={dayPicker}
    >
      {staleDays.length > 0 && (
        <Alert tone="warn" title="Corrected quotes affect days that are confirmed">
          {staleDays.map(({ roundId, date }) => (
            <Link
              key={roundId + date}
              className="link block py-0.5"
              href={`/desk/rounds/${roundId}/days/${date}`}
            >
              See which trades change on {formatDay(date)}, round {roundId}
            </Link>
          ))}
        </Alert>
      )}
      {warnings.length > 0 && (
        <Alert tone="warn" title="Check these quotes">
          <Bullets items={warnings} />
        </Alert>
      )}
      <Section title="Quotes">
        <QuoteEntry {...entry} />
      </Section>
      <UploadHistory kind="quotes" />
    </Page>
  );
}
