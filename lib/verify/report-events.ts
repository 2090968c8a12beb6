import { z } from "zod";
import { addDays, type IsoDate } from "@/lib/exact/dates";
import { fingerprintOf } from "@/lib/platform/hash";
import { changesBetween, type Figures } from "@/lib/reports/changes";
import { dailyFigures } from "@/lib/reports/daily-figures";
import { summaryFigures } from "@/lib/reports/summary-figures";
import { notionalEur } from "@/lib/rules/notional";
import { cellsOnOffer } from "@/lib/rules/terms";
import { Difference, FILE_AND_RULES, LOG_AND_RULES, requireSame } from "./difference";
import { instant, text } from "./entry-schemas";
import { event } from "./event";
import { keyOf, type LogEntry } from "./round-file";
import type { RoundState } from "./round-state";

const reportEntry = z.object({
  number: z.int(),
  kind: z.enum(["daily", "summary"]),
  date: text,
  version: z.int(),
  issuedAt: instant,
  fingerprint: text,
});

const statedReport = z.object({
  content: z.custom<object>((value) => typeof value === "object" && value !== null),
});

function dayFigures(state: RoundState, date: IsoDate): Figures {
  const { window, trades, pricings } = state.day(date);
  const earlier = [...state.days.values()].filter((day) => day.date < date).flatMap((day) => day.trades);
  return dailyFigures({
    date,
    window,
    cells: cellsOnOffer(state.terms),
    earlier,
    trades,
    pricing: pricings.at(-1) ?? null,
  });
}

function roundFigures({ terms, participants, days, currentLetters, book }: RoundState): Figures {
  const trades = [...days.values()].flatMap((day) => day.trades);
  return summaryFigures({
    terms,
    suppliers: [...participants.values()],
    trades: trades.map((trade) => {
      const letter = currentLetters.get(trade.id);
      return { ...trade, notionalEur: letter ? notionalEur(trade.mwh, letter.strikeEur) : null };
    }),
    pool: book.poolBefore(addDays(terms.supplementalWindow.last, 1)),
  });
}

/** The log holds only a report's fingerprint. Its figures must be those of the round as it then stood. */
function issueReport(state: RoundState, data: z.output<typeof reportEntry>, entry: LogEntry): void {
  const { fingerprint, ...logged } = data;
  const { number, kind, date } = logged;
  const name = `Report ${number}`;
  const earlier = state.reports.filter((report) => report.date === date);
  requireSame(
    name,
    logged,
    { ...logged, number: state.reports.length + 1, version: earlier.length + 1 },
    LOG_AND_RULES,
  );

  const stated = statedReport.safeParse(
    state.file.results.reports.find((one) => keyOf("reports", one) === String(number)),
  );
  if (!stated.success) throw new Difference(`${name} is not in the file.`);
  const { content } = stated.data;
  const figures = kind === "daily" ? dayFigures(state, date) : roundFigures(state);
  const before = earlier.at(-1)?.figures;
  requireSame(
    name,
    content,
    { ...content, figures, changes: before ? changesBetween(before, figures) : [] },
    FILE_AND_RULES,
  );
  if (fingerprintOf(content) !== fingerprint)
    throw new Difference(`${name} is not as it was issued: its names or letterhead differ.`);
  state.reports.push({ record: { ...logged, auditHash: entry.hash, content }, date, figures });
}

export const REPORT_EVENTS = {
  "report.issued": event({
    data: reportEntry,
    says: "issued version {version} of the {kind} report[ for {date}]",
    replay: { round: issueReport },
  }),
};
