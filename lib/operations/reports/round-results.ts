import { z } from "zod";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { fromJson } from "@/lib/ledger/json/from-json";
import { loadSummaryFigures, loadSupplierNames, loadVolumes } from "@/lib/ledger/reports/load-figures";
import { loadLetterhead } from "@/lib/ledger/rounds/letterhead";
import { loadOpenedRound, roundInput, toLoadedRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { db, snapshot, type Db } from "@/lib/platform/db";
import { roundResult, type RoundResult } from "@/lib/reports/round-result";
import { operation } from "../operation";
import { loadIssued, versionInput } from "./issued-reports";

const MAX_COMPARED = 40;

export interface ResultView extends RoundResult {
  roundId: string;
  roundName: string;
  /** From an issued summary, or else from the closed days so far. */
  isIssued: boolean;
  invented: boolean;
  supplierNames: Record<string, string>;
}

async function loadResult(tx: Db, round: LoadedRound, version?: number): Promise<ResultView> {
  const issued = await loadIssued(tx, fromJson.summaryReport, round.id, "", version);
  return {
    roundId: round.id,
    roundName: round.name,
    isIssued: Boolean(issued),
    invented: Boolean((await loadLetterhead(tx)).banner),
    supplierNames: issued?.supplierNames ?? (await loadSupplierNames(tx, round.id)),
    ...(issued
      ? roundResult(round.terms, issued.figures)
      : roundResult(round.terms, await loadSummaryFigures(tx, round), await loadVolumes(tx, round.id))),
  };
}

export const getRoundResult = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput.extend({ version: versionInput }),
  run: (_context, { roundId, version }) =>
    snapshot(async (tx) => loadResult(tx, await loadOpenedRound(tx, roundId), version)),
});

/** The latest opened rounds, oldest first. */
export const compareRounds = operation({
  roles: DESK_AND_REGULATORS,
  input: z.object({}),
  run: async (): Promise<ResultView[]> => {
    const rows = await db().round.findMany({
      where: { openedAt: { not: null } },
      orderBy: { openedAt: "desc" },
      take: MAX_COMPARED,
    });
    const rounds = rows
      .map(toLoadedRound)
      .sort((a, b) => a.terms.window.first.localeCompare(b.terms.window.first, "en"));
    const results = [];
    for (const round of rounds) results.push(await snapshot((tx) => loadResult(tx, round)));
    return results;
  },
});
