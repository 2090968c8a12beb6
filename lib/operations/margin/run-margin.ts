import { canonicalJson } from "@/lib/exact/canonical";
import type { MarginRun } from "@/lib/platform/generated/client";
import { z } from "zod";
import { groupBy, present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { formatDay } from "@/lib/exact/format";
import { InputError, throwIfAny } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { isoDate } from "@/lib/exact/schemas";
import { appendAudit, chainHead } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { loadAllContracts } from "@/lib/ledger/delivery/contracts";
import { loadCoverLines } from "@/lib/ledger/delivery/cover-lines";
import { latestRun, loadPositions } from "@/lib/ledger/delivery/margin-runs";
import { loadLatestEstsem } from "@/lib/ledger/delivery/outlook";
import { loadFirstUnpricedDay, loadPoolDays, spanOfMonths } from "@/lib/ledger/delivery/pool-prices";
import { loadPaid } from "@/lib/ledger/delivery/statements";
import { formulaeOn } from "@/lib/ledger/prices/formulae";
import { priceDay } from "@/lib/ledger/prices/price-day";
import { loadSupplierNames } from "@/lib/ledger/reports/load-figures";
import { roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { toJson, type Db } from "@/lib/platform/db";
import { nextTradingDay } from "@/lib/rules/calendar";
import { makeGrid, valueAt, type Grid } from "@/lib/rules/cells";
import { cellsNotOnOffer } from "@/lib/rules/election";
import { blankable, priceGrid } from "@/lib/rules/schemas";
import { marginTotals } from "@/lib/settlement/calls";
import { heldAt } from "@/lib/settlement/cover";
import { cellsLeft, estsemFrom, type Quoted } from "@/lib/settlement/estsem";
import { deliveryMonths } from "@/lib/settlement/months";
import { marginPositions, settlersAt, type MarginPosition } from "@/lib/settlement/positions";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { command } from "../command";
import { operation } from "../operation";
import { Work } from "../work";

export const runFields = { quotesDate: blankable(isoDate).optional(), estsem: priceGrid.default({}) };
const runInput = roundInput.extend(runFields);

interface WorkedRun {
  from: IsoDate;
  estsem: Grid;
  typed: Grid;
  quoted: Quoted | null;
  positions: MarginPosition[];
}

/** Section 8: the credit rules of the windows last until both are complete. */
export async function whyNotYet(tx: Db, round: LoadedRound, now: Date): Promise<string | null> {
  if (nextTradingDay(round.terms, now)) {
    return `Margin starts once the round’s windows are over, after ${formatDay(round.terms.supplementalWindow.last)}.`;
  }
  const open = await tx.tradingDay.findFirst({
    where: { roundId: round.id, status: "open" },
    orderBy: { date: "asc" },
  });
  return open && `Close ${formatDay(open.date)} first: its quantities are not final.`;
}

async function loadQuoted(tx: Db, round: LoadedRound, date: IsoDate): Promise<Quoted> {
  const inForce = await formulaeOn(tx, round.id, date);
  if (!inForce) throw InputError.at("quotesDate", "is before the round’s first formulae");
  return { date, formulae: inForce.formulae, market: (await priceDay(tx, round, date, inForce)).market };
}

async function workOut(
  tx: Db,
  round: LoadedRound,
  input: z.output<typeof runInput>,
  now: Date,
): Promise<WorkedRun> {
  const { id: roundId, terms } = round;
  const early = await whyNotYet(tx, round, now);
  if (early) throw conflict(early);
  throwIfAny(cellsNotOnOffer(round.cells, input.estsem, "estsem"));
  const contracts = await loadAllContracts(tx, { roundId });
  const from = await loadFirstUnpricedDay(tx, terms);
  const cells = cellsLeft(terms, from);
  const typed = makeGrid(cells, (cell) => valueAt(input.estsem, cell));
  const quoted = input.quotesDate ? await loadQuoted(tx, round, input.quotesDate) : null;
  const { estsem, missing } = estsemFrom(terms, cells, typed, quoted);
  throwIfAny(
    missing.map((message) => ({
      field: "quotesDate",
      message: `${message} on that day. Enter it, or type the prices that need it`,
    })),
  );

  const cover = groupBy(await loadCoverLines(tx, { roundId }), ({ supplierId }) => supplierId);
  const participants = await tx.participant.findMany({ where: { roundId }, select: { supplierId: true } });
  const positions = marginPositions({
    terms,
    from,
    estsem,
    contracts,
    payments: await loadPaid(tx, { roundId }),
    coverHeld: new Map(
      participants.map(({ supplierId }) => [supplierId, heldAt(cover.get(supplierId) ?? [], now)]),
    ),
    settlerOf: settlersAt(terms, await loadPoolDays(tx, spanOfMonths(deliveryMonths(terms)))),
  });
  return { from, estsem, typed, quoted, positions };
}

export interface RecordedRun extends Pick<WorkedRun, "from" | "estsem"> {
  number: number;
  /** The prices before it, so that a mistyped one shows in the review. */
  estsemBefore: Grid;
  positions: Omit<MarginPosition, "trades" | "months">[];
  supplierNames: Record<string, string>;
}

async function storeRun(
  { tx, context, round }: Work,
  number: number,
  runAt: Date,
  { from, estsem, typed, quoted, positions }: WorkedRun,
): Promise<void> {
  const roundId = round.id;
  const totals = marginTotals(positions);
  await tx.marginRun.create({
    data: {
      ...{ roundId, number, runAt, from },
      estsem: toJson(estsem),
      typed: toJson(typed),
      quoted: quoted ? toJson(quoted) : undefined,
      totals: toJson(totals),
    },
  });
  await tx.marginPosition.createMany({
    data: positions.map((figures) => ({
      roundId,
      runNumber: number,
      supplierId: figures.supplierId,
      figures: toJson(figures),
    })),
  });
  await appendAudit(tx, context, roundId, "margin.run", {
    ...{ number, runAt, from, typed, estsem, totals },
    quotesDate: quoted?.date ?? null,
    pricesHead: await chainHead(tx, DESK_CHAIN),
  });
}

/** Whether the day's latest run has exactly these prices and positions, so that another would add nothing. */
async function isRecorded(
  tx: Db,
  last: MarginRun,
  runAt: Date,
  { from, estsem, positions }: WorkedRun,
): Promise<boolean> {
  if (irishDate(last.runAt) !== irishDate(runAt)) return false;
  const held = await loadPositions(tx, { roundId: last.roundId, runNumber: last.number });
  const bySupplier = (list: MarginPosition[]): object =>
    Object.fromEntries(list.map((one) => [one.supplierId, { ...one, runNumber: undefined }]));
  return (
    canonicalJson([last.from, last.estsem, bySupplier(held)]) ===
    canonicalJson([from, estsem, bySupplier(positions)])
  );
}

/** Values what is left of each supplier's trades. It calls for nothing by itself. */
export const runMargin = command({
  name: "runMargin",
  roles: DESK,
  input: runInput.extend({ fingerprint: recordId.optional() }),
  locks: ({ roundId }) => ({ quotes: true, poolPrices: true, openRound: roundId }),
  review: () => null,
  reviewedAs: ({ fingerprint }) => fingerprint,
  inChildProcess: true,
  async change(work, input): Promise<RecordedRun> {
    const { tx, context, round } = work;
    const runAt = context.clock.now();
    const worked = await workOut(tx, round, input, runAt);
    work.figures = worked;
    const estsemBefore = (await loadLatestEstsem(tx, round))?.prices ?? {};
    const last = await latestRun(tx, round.id);
    const isNew = !last || !(await isRecorded(tx, last, runAt, worked));
    const number = (last?.number ?? 0) + Number(isNew);
    if (isNew) await storeRun(work, number, runAt, worked);
    return {
      ...{ number, from: worked.from, estsem: worked.estsem, estsemBefore },
      positions: worked.positions.map(({ trades, months, ...position }) => position),
      supplierNames: await loadSupplierNames(tx, round.id),
    };
  },
});

/** The review of a run, with what the run would answer. */
export const previewMargin = operation({
  roles: DESK,
  input: runInput,
  async run(context, input) {
    const { result, effect } = await runMargin.execute(context, { input, isReview: true });
    return { ...result, fingerprint: present(effect, "the effect of a review").fingerprint };
  },
});

export type MarginPreview = Awaited<ReturnType<typeof previewMargin>>;
