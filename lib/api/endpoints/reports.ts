import { z } from "zod";
import { recordId } from "@/lib/ledger/base/inputs";
import { exportReport } from "@/lib/operations/reports/export-report";
import { exportRoundFile } from "@/lib/operations/reports/export-round-file";
import { getDailyReport } from "@/lib/operations/reports/get-daily-report";
import { getSummaryReport } from "@/lib/operations/reports/get-summary-report";
import { versionInput } from "@/lib/operations/reports/issued-reports";
import { listReports } from "@/lib/operations/reports/list-reports";
import { REPORT_FORMATS, REPORT_NAMES } from "@/lib/reports/formats";
import { endpoint } from "../endpoint";
import { pageQuery, pageSchema, slicePage } from "../paging";
import { dailyReportSchema, dayReportSchema, summaryReportSchema } from "../schemas/reports";
import { dateParam, roundParams } from "../schemas/values";

const version = versionInput.describe("An issued version. Without it, the latest.");

export const REPORT_ENDPOINTS = [
  endpoint({
    id: "listDailyReports",
    method: "GET",
    path: "/rounds/{roundId}/reports/daily",
    summary: "List daily reports",
    description: "Every trading day in order, with when its report is due and the version in force.",
    scopes: ["reports:read"],
    params: roundParams,
    query: pageQuery,
    response: pageSchema(dayReportSchema),
    run: async (context, { roundId, ...page }) =>
      slicePage((await listReports(context, { roundId })).days, page),
  }),
  endpoint({
    id: "getDailyReport",
    method: "GET",
    path: "/rounds/{roundId}/reports/daily/{date}",
    summary: "Read a daily report",
    description: "A version as it was issued, or a provisional view until there is one.",
    scopes: ["reports:read"],
    params: { ...roundParams, date: dateParam },
    query: { version },
    response: dailyReportSchema,
    run: getDailyReport,
  }),
  endpoint({
    id: "getSummaryReport",
    method: "GET",
    path: "/rounds/{roundId}/reports/summary",
    summary: "Read the end-of-round summary",
    description: "A version as it was issued, or a provisional view of the final days until there is one.",
    scopes: ["reports:read"],
    params: roundParams,
    query: { version },
    response: summaryReportSchema,
    run: getSummaryReport,
  }),
  endpoint({
    id: "downloadReport",
    method: "GET",
    path: "/rounds/{roundId}/exports/{name}",
    summary: "Download a report or a register",
    description: "The same files as on the Reports page.",
    scopes: ["reports:read"],
    params: {
      ...roundParams,
      name: z.enum(REPORT_NAMES, `must be one of ${REPORT_NAMES.join(", ")}`).meta({ examples: ["trades"] }),
    },
    query: {
      format: z
        .enum(REPORT_FORMATS, `must be one of ${REPORT_FORMATS.join(", ")}`)
        .meta({ examples: ["csv"] }),
      date: dateParam.optional().describe("Required for daily. It narrows trades and adjustments."),
      supplierId: recordId.optional().describe("Narrows trades and adjustments."),
      version,
    },
    files: [
      "application/pdf",
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
      "text/csv",
    ],
    download: exportReport,
  }),
  endpoint({
    id: "downloadRoundFile",
    method: "GET",
    path: "/rounds/{roundId}/round-file",
    summary: "Download the round file",
    description: "Every input and result of the round, from which `dc-desk verify` recomputes it.",
    scopes: ["reports:read"],
    params: roundParams,
    files: ["application/json"],
    download: exportRoundFile,
  }),
];
