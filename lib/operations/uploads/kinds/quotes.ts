import { groupBy } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { formatCount, formatDate } from "@/lib/exact/format";
import { InputError, throwIfAny } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import type { FuelRow } from "@/lib/files/readers/fuel";
import { quoteName, SETTLEMENT_AS_MEAN } from "@/lib/files/readers/fuel-row";
import type { FxRow } from "@/lib/files/readers/fx-rates";
import { readQuotes, toQuotes } from "@/lib/files/readers/quotes";
import type { Row, Table } from "@/lib/files/table";
import { DESK } from "@/lib/ledger/base/actor";
import { loadEarlierQuotes } from "@/lib/ledger/prices/load-quotes";
import {
  checkQuotes,
  lockQuotes,
  quoteSchema,
  storeQuotes,
  type QuoteChange,
} from "@/lib/ledger/prices/store-quotes";
import { toLoadedRound } from "@/lib/ledger/rounds/load-round";
import type { Db } from "@/lib/platform/db";
import { quarterName } from "@/lib/rules/cells";
import { FUEL_NAMES, FUELS } from "@/lib/rules/formula";
import { quoteWarnings } from "@/lib/rules/quote-warnings";
import {
  instrumentKey,
  instrumentName,
  instrumentsFor,
  QUOTE_SIDES,
  SERIES_UNITS,
  type Quote,
} from "@/lib/rules/quotes";
import { DEFAULT_TERMS } from "@/lib/rules/terms";
import type { Kind } from "./kind";

const DAYS_CHECKED = 10;
const MAX_PROBLEMS = 50;
const MEAN_CHOSEN = "the desk chose to use coal's settlement price as the mean of bid and ask";

function isRate({ series }: Quote): boolean {
  return series === "gbp" || series === "usd";
}

/** Another day's rate never stands in for the one asked for. */
function ratesFor(date: IsoDate, quotes: Quote[]): Quote[] {
  const rates = quotes.filter((quote) => isRate(quote) && quote.date === date);
  if (rates.length === 2) return rates;
  const dates = quotes.map((quote) => quote.date).sort();
  const span = [...new Set([dates[0] ?? date, dates.at(-1) ?? date])].map(formatDate).join(" to ");
  const lack = rates.length === 1 ? "only one of the two rates" : "no rates";
  throw InputError.at(
    "",
    `The ECB's file has ${lack} for ${formatDate(date)}. It covers ${span}, and a day's rates come out at about 15:00 Irish time.`,
  );
}

function priceText(quote: Quote | undefined): string | null {
  if (!quote) return null;
  const places = DEFAULT_TERMS.quotePlaces[quote.series];
  const sides = quote.series === "coal" ? [quote.bid, quote.ask] : [quote.settle];
  return sides
    .map((side) => (side ? dec(side).toFixed(Math.max(places, dec(side).decimalPlaces())) : "none"))
    .join(" / ");
}

function previewTable(quotes: Quote[], changes: QuoteChange[]): Table {
  const changeOf = new Map(
    changes.map((change) => [`${change.after.date} ${instrumentKey(change.after)}`, change]),
  );
  const rows = quotes.map((quote): Row => {
    const change = changeOf.get(`${quote.date} ${instrumentKey(quote)}`);
    return {
      date: quote.date,
      quote: instrumentName(quote),
      figure: quoteName(quote, quote.date),
      read: priceText(quote),
      held: priceText(change ? change.before : quote),
      unit: `${SERIES_UNITS[quote.series]}${quote.series === "coal" ? ", bid / ask" : ""}`,
      change: change ? (change.before ? "Changed" : "New") : "Same",
    };
  });
  return {
    title: "Quotes read",
    columns: [
      { key: "date", label: "Date", type: "date" },
      { key: "quote", label: "Quote" },
      { key: "read", label: "In the file", type: "number" },
      { key: "held", label: "Held now", type: "number" },
      { key: "unit", label: "Unit" },
    ],
    rows,
  };
}

/** Likely slips in the last few days' changes, each judged against the quote before it. */
async function slipWarnings(db: Db, quotes: Quote[], changes: QuoteChange[]): Promise<string[]> {
  const byDate = groupBy(
    changes.map(({ after }) => after),
    ({ date }) => date,
  );
  const warnings: string[] = [];
  for (const date of [...byDate.keys()].sort().slice(-DAYS_CHECKED)) {
    const changed = byDate.get(date) ?? [];
    const inFile = quotes.filter(
      (quote) => quote.date < date && QUOTE_SIDES.some((side) => dec(quote[side] ?? 0).gt(0)),
    );
    const earlier = [...(await loadEarlierQuotes(db, changed, date)), ...inFile].sort(
      (a, b) => Date.parse(a.date) - Date.parse(b.date),
    );
    warnings.push(
      ...quoteWarnings(changed, earlier, DEFAULT_TERMS.quotePlaces).map(
        (text) => `${formatDate(date)}, ${text}`,
      ),
    );
  }
  return warnings;
}

async function confirmedDayWarnings(db: Db, changes: QuoteChange[]): Promise<string[]> {
  const corrected = new Set(changes.filter(({ before }) => before).map(({ after }) => after.date));
  const days = await db.tradingDay.findMany({
    where: { status: "confirmed", date: { in: [...corrected] } },
    distinct: "date",
  });
  return days.map(
    ({ date }) =>
      `${formatDate(date)} is confirmed. If its prices change, it will wait for you to reprice it.`,
  );
}

export const quotesKind: Kind<FuelRow | FxRow> = {
  roles: DESK,
  read: readQuotes,
  lock: lockQuotes,

  async plan(db, context, { onlyDate }, files) {
    const today = irishDate(context.clock.now());
    const read = files
      .flatMap(({ rows }) => rows.flatMap(toQuotes))
      .sort((a, b) => Date.parse(b.date) - Date.parse(a.date));
    // The sample desk's clock is years behind the end of the ECB's history.
    const due = read.filter((quote) => !isRate(quote) || quote.date <= today);
    const quotes = onlyDate ? ratesFor(onlyDate, read) : due.length > 0 ? due : read;

    const { changes, problems } = await checkQuotes(db, quotes, context.clock.now());
    const outOfBounds = quotes.flatMap((quote) =>
      (quoteSchema.safeParse(quote).error?.issues ?? []).map(
        ({ message }) => `${instrumentName(quote)} on ${formatDate(quote.date)} ${message}`,
      ),
    );
    const messages = [...problems.map(({ message }) => message), ...outOfBounds];
    throwIfAny(messages.slice(0, MAX_PROBLEMS).map((message) => ({ field: "", message })));

    const later = onlyDate ? 0 : read.length - quotes.length;
    const withMeans = files.filter(({ notices }) => notices.includes(SETTLEMENT_AS_MEAN));
    const names = files.map((file) =>
      withMeans.includes(file) ? `${file.name} (${MEAN_CHOSEN})` : file.name,
    );
    const source = onlyDate ? "Fetched from the ECB" : names.join(", ");
    return {
      table: previewTable(quotes, changes),
      warnings: [
        ...(withMeans.length > 0
          ? [
              `The rulebook wants coal's bid and ask. These quotes will be on record with the words "${MEAN_CHOSEN}".`,
            ]
          : []),
        ...(later > 0
          ? [`Left out: ${formatCount(later, "rate")} dated after today, ${formatDate(today)}.`]
          : []),
        ...(await confirmedDayWarnings(db, changes)),
        ...(await slipWarnings(db, quotes, changes)),
      ],
      async store(): Promise<void> {
        await storeQuotes(
          db,
          context,
          changes.map(({ after }) => after),
          source,
        );
      },
    };
  },

  async template(db, { clock }) {
    const round = await db.round.findFirst({ orderBy: { createdAt: "desc" } });
    const quarters = [
      ...new Set((round ? toLoadedRound(round).cells : []).map(({ quarter }) => quarter)),
    ].sort();
    const rows = instrumentsFor(quarters).flatMap(({ series, contract }) => {
      const fuel = FUELS.find((candidate) => candidate === series);
      const name = series === "carbon" ? `Dec ${contract.slice(0, 4)}` : quarterName(contract);
      return fuel
        ? { Date: irishDate(clock.now()), Fuel: FUEL_NAMES[fuel], Contract: name, Unit: SERIES_UNITS[fuel] }
        : [];
    });
    const types = {
      Date: "date",
      Fuel: "text",
      Contract: "text",
      Settle: "number",
      Bid: "number",
      Ask: "number",
      Unit: "text",
    } as const;
    return {
      title: "Quotes",
      columns: Object.entries(types).map(([key, type]) => ({ key, label: key, type })),
      rows,
    };
  },
};
