import type { IsoDate } from "@/lib/exact/dates";
import type { Db } from "@/lib/platform/db";
import type { Quote as QuoteRow } from "@/lib/platform/generated/client";
import type { Instrument, Quote } from "@/lib/rules/quotes";

export interface StoredQuote extends Quote {
  id: number;
  source: string;
  recordedById: string;
}

export function toStoredQuote({
  id,
  date,
  series,
  contract,
  settle,
  bid,
  ask,
  source,
  recordedById,
}: QuoteRow): StoredQuote {
  return {
    id,
    date,
    series,
    contract,
    settle: settle?.toFixed(),
    bid: bid?.toFixed(),
    ask: ask?.toFixed(),
    source,
    recordedById,
  };
}

/** The quotes in force for these dates. */
export async function loadQuotes(tx: Db, dates: IsoDate[]): Promise<StoredQuote[]> {
  const rows = await tx.quote.findMany({
    where: { date: { in: dates }, supersededAt: null },
    orderBy: [{ series: "asc" }, { contract: "asc" }],
  });
  return rows.map(toStoredQuote);
}

/** Each instrument's last quote before a date, passing over zero settlements. */
export async function loadEarlierQuotes(
  tx: Db,
  instruments: Instrument[],
  date: IsoDate,
): Promise<StoredQuote[]> {
  const rows = await tx.$queryRaw<QuoteRow[]>`
    SELECT last.* FROM jsonb_to_recordset(${JSON.stringify(instruments)}::jsonb) AS wanted("series" "Series", "contract" text),
    LATERAL (
      SELECT * FROM "Quote" q
      WHERE q."series" = wanted."series" AND q."contract" = wanted."contract" AND q."date" < ${date}
        AND q."supersededAt" IS NULL AND q."settle" IS DISTINCT FROM 0
      ORDER BY q."date" DESC LIMIT 1
    ) AS last`;
  return rows.map(toStoredQuote);
}
