import { present } from "@/lib/exact/collections";
import { addDays, type IsoDate } from "@/lib/exact/dates";
import { irishDate } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";
import { makeGrid, valueAt, type Grid } from "@/lib/rules/cells";
import { heldAt } from "@/lib/settlement/cover";
import type { Contract } from "@/lib/settlement/difference-payments";
import type { Quoted } from "@/lib/settlement/estsem";
import { deliveryMonths, monthDates, monthOf, quarterOfMonth } from "@/lib/settlement/months";
import {
  marginPositions,
  settlersAt,
  type MarginFacts,
  type MarginPosition,
} from "@/lib/settlement/positions";
import { areSameContracts, type Statement } from "@/lib/settlement/statements";
import { fromJson } from "../json/from-json";
import type { LoadedRound } from "../rounds/load-round";
import { loadContracts } from "./contracts";
import { loadCoverLines } from "./cover-lines";
import { latestRun } from "./margin-runs";
import { loadFirstUnpricedDay, loadPoolDays, spanOfMonths } from "./pool-prices";
import { loadCurrentStatements, loadPaid } from "./statements";

export interface LatestEstsem {
  prices: Grid;
  date: IsoDate;
  /** Null while the prices are those of a trading day. */
  runNumber: number | null;
  /** The latest quotes that priced the round. */
  quoted: Quoted;
}

/** That of the latest margin run, or else of the latest confirmed day. Null before any day is confirmed. */
export async function loadLatestEstsem(tx: Db, round: LoadedRound): Promise<LatestEstsem | null> {
  const pricing = await tx.pricing.findFirst({
    where: { roundId: round.id },
    orderBy: [{ date: "desc" }, { version: "desc" }],
    include: { formulae: { select: { formulae: true } } },
  });
  if (!pricing) return null;
  const run = await latestRun(tx, round.id);
  const [ran, strikes] = [fromJson.grid(run?.estsem ?? {}), fromJson.strikes(pricing.strikes)];
  return {
    prices: makeGrid(round.cells, (cell) => valueAt(ran, cell) ?? valueAt(strikes, cell)?.strike),
    date: run ? irishDate(run.runAt) : pricing.date,
    runNumber: run?.number ?? null,
    quoted: fromJson.quoted(run?.quoted ?? null) ?? {
      date: pricing.date,
      formulae: fromJson.formulae(pricing.formulae.formulae),
      market: fromJson.market(pricing.market),
    },
  };
}

/** A month whose statement is up to date is read from it, so that a page settles only the month or two since. */
async function loadSettlers(
  tx: Db,
  round: LoadedRound,
  from: IsoDate,
  statements: Statement[],
  contracts: Contract[],
): Promise<MarginFacts["settlerOf"]> {
  const stale = await tx.deliveryMonth.findMany({ where: { roundId: round.id, stale: true } });
  const stated = statements.filter(
    ({ month, figures }) =>
      monthDates(month).last < from &&
      !stale.some((one) => one.month === month) &&
      areSameContracts(
        figures.trades,
        contracts.filter(({ quarter }) => quarter === quarterOfMonth(month)),
      ),
  );
  const unstated = deliveryMonths(round.terms).filter(
    (month) => month <= monthOf(addDays(from, -1)) && !stated.some((one) => one.month === month),
  );
  const fromPrices = settlersAt(
    round.terms,
    unstated.length > 0 ? await loadPoolDays(tx, spanOfMonths(unstated)) : [],
  );
  return (month, through) => {
    const trades = stated.find((one) => one.month === month)?.figures.trades;
    return trades
      ? (contract) =>
          present(
            trades.find(({ id }) => id === contract.id),
            `${contract.id} in its statement`,
          )
      : fromPrices(month, through);
  };
}

export interface Outlook {
  /** The first day without pool prices. */
  from: IsoDate;
  estsem: LatestEstsem;
  /** What a margin run would give now, at the latest ESTSEM. */
  position: MarginPosition;
  statements: Statement[];
}

/** One supplier's round as it stands now. Null until it has a confirmed trade. Call it within a snapshot. */
export async function loadOutlook(
  tx: Db,
  round: LoadedRound,
  supplierId: string,
  now: Date,
): Promise<Outlook | null> {
  const own = { roundId: round.id, supplierId };
  const estsem = await loadLatestEstsem(tx, round);
  if (!estsem) return null;
  const from = await loadFirstUnpricedDay(tx, round.terms);
  const statements = await loadCurrentStatements(tx, own);
  const { contracts } = await loadContracts(tx, own);
  const [position] = marginPositions({
    terms: round.terms,
    from,
    estsem: estsem.prices,
    contracts,
    payments: await loadPaid(tx, own),
    coverHeld: new Map([[supplierId, heldAt(await loadCoverLines(tx, own), now)]]),
    settlerOf: await loadSettlers(tx, round, from, statements, contracts),
  });
  return position ? { from, estsem, position, statements } : null;
}
