import { z } from "zod";
import { dec } from "@/lib/exact/decimal";
import { irishDate } from "@/lib/exact/irish-time";
import { decimalText } from "@/lib/exact/schemas";
import { DESK, DESK_AND_REGULATORS, EVERYONE, ownRows } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { loadCoverLines } from "@/lib/ledger/delivery/cover-lines";
import { loadCalls } from "@/lib/ledger/delivery/margin-calls";
import { latestRun, loadPositions, toRunSummary, toRunWithTotals } from "@/lib/ledger/delivery/margin-runs";
import { loadOutlook, type Outlook } from "@/lib/ledger/delivery/outlook";
import { loadFirstUnpricedDay } from "@/lib/ledger/delivery/pool-prices";
import { loadSupplierNames } from "@/lib/ledger/reports/load-figures";
import { loadOpenedRound, roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { loadParticipant } from "@/lib/ledger/suppliers/load-participants";
import { snapshot, type Db } from "@/lib/platform/db";
import { blankable } from "@/lib/rules/schemas";
import type { RoundTerms } from "@/lib/rules/terms";
import { expiringPieces } from "@/lib/settlement/cover";
import { marginDays } from "@/lib/settlement/due-dates";
import { afterGasMove, cellsLeft } from "@/lib/settlement/estsem";
import { forwardTrades, marginOf, type Margin } from "@/lib/settlement/margin";
import { operation } from "../operation";
import { whyNotYet } from "./run-margin";
import { loadMarginStandings } from "@/lib/ledger/delivery/margin-standing";

const GAS_MOVES = ["-30", "-20", "-10", "-5", "0", "5", "10", "20", "30"];

export const runNumber = z.coerce.number().int().min(1).max(1_000_000).optional();

async function nextMarginDay(tx: Db, { id, terms }: LoadedRound, now: Date): Promise<string | null> {
  const last = await latestRun(tx, id);
  return (
    marginDays(terms).find((date) => date >= irishDate(now) && (!last || date > irishDate(last.runAt))) ??
    null
  );
}

/** A round's runs with their totals, and its calls, the latest first. */
export const listMarginRuns = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput,
  run: ({ clock }, { roundId }) =>
    snapshot(async (tx) => {
      await loadOpenedRound(tx, roundId);
      const runs = await tx.marginRun.findMany({ where: { roundId }, orderBy: { number: "desc" } });
      return { runs: runs.map(toRunWithTotals), calls: await loadCalls(tx, clock.now(), { roundId }) };
    }),
});

/** What the desk can do now: run margin, call for cover and return it. */
export const getMarginDesk = operation({
  roles: DESK,
  input: roundInput,
  run: ({ clock }, { roundId }) =>
    snapshot(async (tx) => {
      const now = clock.now();
      const round = await loadOpenedRound(tx, roundId);
      const from = await loadFirstUnpricedDay(tx, round.terms);
      const standings = await loadMarginStandings(tx, round, now);
      const quote = await tx.quote.findFirst({
        where: { series: "gas", supersededAt: null },
        orderBy: { date: "desc" },
      });
      return {
        notYet: await whyNotYet(tx, round, now),
        from,
        cells: cellsLeft(round.terms, from),
        latestQuotesDate: quote?.date ?? null,
        nextMarginDay: await nextMarginDay(tx, round, now),
        supplierNames: await loadSupplierNames(tx, roundId),
        standings: standings.map(({ position, ...standing }) => standing),
        expiring: expiringPieces(await loadCoverLines(tx, { roundId }), now),
      };
    }),
});

export type MarginDesk = Awaited<ReturnType<typeof getMarginDesk>>;

function gasMoves(
  terms: RoundTerms,
  { from, estsem, position }: Outlook,
  percents: string[],
): (Margin & { percent: string })[] {
  const cells = cellsLeft(terms, from);
  if (cells.length === 0) return [];
  return percents.flatMap((percent) => {
    const moved = afterGasMove(terms, cells, estsem.prices, estsem.quoted, percent);
    if (!moved) return [];
    return {
      percent,
      ...marginOf(
        position,
        forwardTrades({ ...position, terms, from, estsem: moved }, position.trades),
        position,
      ),
    };
  });
}

export const gasPercent = decimalText.refine(
  (percent) => dec(percent).gt(-100) && dec(percent).lte(500),
  "must be above −100 and at most 500",
);

/** One supplier's margin: a run's working, its calls, and what a move in gas would do to the next one. */
export const getSupplierMargin = operation({
  roles: EVERYONE,
  input: roundInput.extend({
    supplierId: recordId.optional(),
    run: runNumber,
    gasPercent: blankable(gasPercent).optional(),
  }),
  run: ({ actor, clock }, input) =>
    snapshot(async (tx) => {
      const now = clock.now();
      const round = await loadOpenedRound(tx, input.roundId);
      const supplierId = found(ownRows(actor).supplierId ?? input.supplierId, "supplier in this round");
      const { name } = await loadParticipant(tx, round.id, supplierId);
      const own = { roundId: round.id, supplierId };
      const runs = await tx.marginRun.findMany({ where: { roundId: round.id } });
      const history = (await loadPositions(tx, own)).map(({ runNumber: number, ...position }) => ({
        run: toRunSummary(
          found(
            runs.find((run) => run.number === number),
            "margin run",
          ),
        ),
        position,
      }));
      const outlook = await loadOutlook(tx, round, supplierId, now);
      const percents = [...new Set([...GAS_MOVES, dec(input.gasPercent ?? 0).toFixed()])].sort((a, b) =>
        dec(a).comparedTo(b),
      );
      return {
        ...own,
        supplierName: name,
        terms: round.terms,
        nextMarginDay: await nextMarginDay(tx, round, now),
        chosen: input.run
          ? found(
              history.find(({ run }) => run.number === input.run),
              "margin run",
            )
          : (history[0] ?? null),
        history: history.map(({ run, position: { trades, months, ...position } }) => ({ run, position })),
        calls: await loadCalls(tx, now, own),
        expiring: expiringPieces(await loadCoverLines(tx, own), now),
        outlook: outlook && {
          from: outlook.from,
          estsemDate: outlook.estsem.date,
          quotesDate: outlook.estsem.quoted.date,
          gasMoves: gasMoves(round.terms, outlook, percents),
        },
      };
    }),
});

export type SupplierMargin = Awaited<ReturnType<typeof getSupplierMargin>>;
