import { formatCount } from "@/lib/exact/format";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { fromJson } from "@/lib/ledger/json/from-json";
import { draftReport, loadSummaryFigures } from "@/lib/ledger/reports/load-figures";
import { roundInput, loadOpenedRound } from "@/lib/ledger/rounds/load-round";
import { snapshot } from "@/lib/platform/db";
import type { ReportView } from "@/lib/reports/report-view";
import type { SummaryFigures } from "@/lib/reports/summary-figures";
import { operation } from "../operation";
import { loadIssued, versionInput } from "./issued-reports";

/** The end-of-round summary: a version as issued, or else a provisional view of the closed days. */
export const getSummaryReport = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput.extend({ version: versionInput }),
  run: ({ clock }, { roundId, version }) =>
    snapshot(async (tx): Promise<ReportView<SummaryFigures>> => {
      const round = await loadOpenedRound(tx, roundId);
      const issued = await loadIssued(tx, fromJson.summaryReport, roundId, "", version);
      if (issued) {
        const unsettled = await tx.tradingDay.count({
          where: { roundId, OR: [{ stale: true }, { status: { not: "confirmed" } }] },
        });
        const caution = `The desk has yet to confirm or reprice ${formatCount(unsettled, "day")}. If that changes a figure, a new version will follow.`;
        return { ...issued, cautions: unsettled > 0 ? [caution] : [] };
      }
      const toClose = await tx.tradingDay.count({ where: { roundId, status: "open" } });
      return {
        ...(await draftReport(tx, round, await loadSummaryFigures(tx, round))),
        roundId,
        issue: null,
        versions: [],
        asAt: clock.now().toISOString(),
        cautions: [
          "The summary is issued once every trading day is reported.",
          ...(toClose > 0
            ? [`This view counts closed days only, with ${formatCount(toClose, "day")} still to close.`]
            : []),
        ],
      };
    }),
});
