import type { IsoDate } from "@/lib/exact/dates";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { roundInput, loadOpenedRound } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import type { TradingDay } from "@/lib/platform/generated/client";
import type { Issue } from "@/lib/reports/report-view";
import { dayDeadlines, electionTimes } from "@/lib/rules/calendar";
import type { RoundTerms, WindowName } from "@/lib/rules/terms";
import { operation } from "../operation";
import { toIssue } from "./issued-reports";

export type ReportStatus = "ahead" | "trading" | "awaited" | "overdue" | "unpriced" | "correcting" | "issued";

export interface DayReport {
  date: IsoDate;
  window: WindowName;
  status: ReportStatus;
  dueAt: IsoInstant;
  /** The version in force. */
  issue: Issue | null;
}

function statusOf(terms: RoundTerms, day: TradingDay, now: Date): ReportStatus {
  if (day.stale || (day.reportedAt && day.status === "open")) return "correcting";
  if (day.status === "confirmed") return "issued";
  if (day.reportedAt) return "unpriced";
  if (now > dayDeadlines(terms, day.date).report) return "overdue";
  const { opensAt, closesAt } = electionTimes(terms, day.date);
  return now < opensAt ? "ahead" : now < closesAt ? "trading" : "awaited";
}

/** Where each day's report stands. It reads one round's days and no report's content, whatever the history. */
export const listReports = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput,
  run: async ({ clock }, { roundId }): Promise<{ days: DayReport[]; summary: Issue | null }> => {
    const { terms } = await loadOpenedRound(db(), roundId);
    const days = await db().tradingDay.findMany({ where: { roundId }, orderBy: { date: "asc" } });
    const reports = await db().report.findMany({
      where: { roundId },
      omit: { content: true },
      orderBy: { number: "asc" },
    });
    const inForce = new Map(reports.map((report) => [report.date, toIssue(report)]));
    return {
      days: days.map((day) => ({
        date: day.date,
        window: day.window,
        status: statusOf(terms, day, clock.now()),
        dueAt: dayDeadlines(terms, day.date).report.toISOString(),
        issue: inForce.get(day.date) ?? null,
      })),
      summary: inForce.get("") ?? null,
    };
  },
});
