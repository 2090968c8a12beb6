import { z } from "zod";
import { formatDay, formatInstant, formatNumber } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { typedText } from "@/lib/exact/schemas";
import { describeFilter, matchingRows } from "@/lib/files/filter-table";
import type { Table } from "@/lib/files/table";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { adjustmentsTable } from "@/lib/reports/adjustments-table";
import { coverTables } from "@/lib/reports/cover-tables";
import { dailyTables } from "@/lib/reports/daily-tables";
import { MAX_PDF_ROWS, REPORT_FORMATS, REPORT_NAMES } from "@/lib/reports/formats";
import { priceHistoryTable } from "@/lib/reports/price-history-table";
import { changesTable, reportFacts, type ReportView } from "@/lib/reports/report-view";
import { summaryTables } from "@/lib/reports/summary-tables";
import { tradeRegisterOnScreen, tradeRegisterTable } from "@/lib/reports/trade-tables";
import { writeReport, type Printable } from "@/lib/reports/write-report";
import { WINDOW_NAMES } from "@/lib/rules/terms";
import { inChildProcess } from "../in-child-process";
import { operation } from "../operation";
import { getAdjustments } from "./adjustments";
import { getCoverUse } from "./cover-use";
import { getDailyReport } from "./get-daily-report";
import { getSummaryReport } from "./get-summary-report";
import { versionInput } from "./issued-reports";
import { getPriceHistory } from "./price-history";
import { narrowingInput, type RegisterHeading } from "./register";
import { getTradeRegister } from "./trade-register";

const filterText = typedText(200).optional();

const input = narrowingInput.extend({
  name: z.enum(REPORT_NAMES, `must be one of ${REPORT_NAMES.join(", ")}`),
  format: z.enum(REPORT_FORMATS, `must be one of ${REPORT_FORMATS.join(", ")}`),
  version: versionInput,
  product: filterText,
  quarter: filterText,
  status: filterText,
  search: filterText,
});
type Request = z.output<typeof input>;

/** An issued version gives the same bytes for good, so nothing that is learnt later goes into it. */
function printableReport(
  view: ReportView,
  slug: string,
  title: string,
  subtitle: string | undefined,
  tables: Table[],
): Printable {
  const { issue, letterhead, changes, cautions } = view;
  return {
    ...letterhead,
    ...(!issue && {
      banner: ["Provisional: this is not an issued report.", letterhead.banner].filter(Boolean).join(" "),
    }),
    fileName: issue ? `${issue.reference}-${slug}-v${issue.version}` : `${view.roundId}-${slug}-provisional`,
    title,
    subtitle,
    footer: issue ? `${issue.reference}, audit hash ${issue.auditHash}` : `${title}, provisional`,
    issuedAt: view.asAt,
    facts: issue ? reportFacts(view) : [...reportFacts(view), ["Note", cautions.join(" ")]],
    tables: changes.length > 0 ? [changesTable(changes), ...tables] : tables,
  };
}

function printableRegister(heading: RegisterHeading, request: Request, tables: Table[]): Printable {
  const { name, date, supplierId } = request;
  const { roundId, roundName, letterhead, asAt, auditHash, supplierNames } = heading;
  const title = tables[0]?.title ?? name;
  return {
    ...letterhead,
    fileName: [roundId, name, date, supplierId].filter(Boolean).join("-"),
    title,
    subtitle:
      describeFilter({
        ...request,
        supplier: supplierId ? (supplierNames[supplierId] ?? supplierId) : request.supplier,
      }) || undefined,
    footer: `${title}, audit hash ${auditHash}`,
    issuedAt: asAt,
    facts: [
      ["Round", roundName],
      ["As at", `${formatInstant(asAt, "seconds")}, Irish time`],
      ["Audit hash", auditHash],
    ],
    tables,
  };
}

/** The rows that the same filter leaves on screen, where the table may have other columns. */
function narrowed(request: Request, table: Table, onScreen = table): Table[] {
  const rows = matchingRows(onScreen, request);
  if (request.format === "pdf" && rows.length > MAX_PDF_ROWS)
    throw InputError.at(
      "format",
      `a PDF holds at most ${formatNumber(MAX_PDF_ROWS)} rows: choose a day or a supplier, or take CSV or XLSX`,
    );
  return [{ ...table, rows }];
}

async function printable(context: Context, request: Request): Promise<Printable> {
  const { roundId, name, format, date, version } = request;
  switch (name) {
    case "daily": {
      if (!date) throw InputError.at("date", "is required for a daily report");
      const view = await getDailyReport(context, { roundId, date, version });
      const subtitle = `${formatDay(date)}, ${WINDOW_NAMES[view.figures.window]} (Subscription Rules, section 6.3)`;
      return printableReport(view, `daily-${date}`, "Daily report", subtitle, dailyTables(view));
    }
    case "summary": {
      const view = await getSummaryReport(context, { roundId, version });
      return printableReport(view, name, "End-of-round summary", undefined, summaryTables(view));
    }
    case "trades": {
      const { trades, ...heading } = await getTradeRegister(context, request);
      return printableRegister(
        heading,
        request,
        narrowed(request, tradeRegisterTable([]), tradeRegisterOnScreen(trades)),
      );
    }
    case "adjustments": {
      const { adjustments, ...heading } = await getAdjustments(context, request);
      return printableRegister(
        heading,
        request,
        narrowed(request, adjustmentsTable(adjustments, heading.supplierNames)),
      );
    }
    case "cover": {
      const register = await getCoverUse(context, { roundId });
      return printableRegister(register, { roundId, name, format, version }, coverTables(register));
    }
    case "prices": {
      const { prices, ...heading } = await getPriceHistory(context, { roundId });
      // Prices are the same for every supplier.
      const forAll = { ...request, supplier: undefined, supplierId: undefined };
      return printableRegister(heading, forAll, narrowed(forAll, priceHistoryTable(prices)));
    }
  }
}

/** Any report as a file. The trades, the adjustments and the prices take the filter that their tables have. */
export const exportReport = inChildProcess(
  "exportReport",
  operation({
    roles: DESK_AND_REGULATORS,
    input,
    run: async (context, request) => writeReport(await printable(context, request), request.format),
  }),
);
