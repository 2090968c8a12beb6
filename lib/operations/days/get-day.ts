import type { IsoDate } from "@/lib/exact/dates";
import { DESK } from "@/lib/ledger/base/actor";
import { toReceipt, type Receipt } from "@/lib/ledger/decisions/receipt";
import { loadDayStart } from "@/lib/ledger/positions/day-start";
import { loadQualifiers } from "@/lib/ledger/positions/qualifiers";
import { loadTrades } from "@/lib/ledger/positions/trades";
import { reviewPrices } from "@/lib/ledger/prices/review-prices";
import { hasLaterElection, loadDay } from "@/lib/ledger/rounds/load-day";
import { dayInput, loadRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { roundSummary } from "@/lib/ledger/rounds/round-summary";
import { loadParticipants, type LoadedParticipant } from "@/lib/ledger/suppliers/load-participants";
import { snapshot, type Db } from "@/lib/platform/db";
import type { TradingDay } from "@/lib/platform/generated/client";
import { electionTimes, isSuspended } from "@/lib/rules/calendar";
import { arePapersInOrder } from "@/lib/rules/papers";
import { shareOut, type Pool } from "@/lib/rules/pool";
import { operation } from "../operation";

/** Only the desk sees these: the shares that the day's elections would get if it closed now. */
function withProvisionalShares({ terms }: LoadedRound, pool: Pool, receipts: Receipt[]): Receipt[] {
  const { share } = shareOut(
    terms,
    pool,
    receipts.flatMap(({ lines }) => lines),
  );
  return receipts.map((receipt) => ({ ...receipt, lines: receipt.lines.map(share) }));
}

async function absentees(
  tx: Db,
  round: LoadedRound,
  day: TradingDay,
  waiting: LoadedParticipant[],
): Promise<{ id: string; name: string; barredBy: string | null }[]> {
  const qualifiers = day.window === "supplemental" ? await loadQualifiers(tx, round) : null;
  function barredBy(participant: LoadedParticipant, date: IsoDate): string | null {
    if (isSuspended(participant, electionTimes(round.terms, date).closesAt)) return "suspended";
    if (!arePapersInOrder(round.terms, participant, date)) return "papers not in order";
    if (!qualifiers) return participant.newEntrant ? "new entrant" : null;
    return qualifiers.some(({ supplierId }) => supplierId === participant.id) ? null : "does not qualify";
  }
  return waiting.map((participant) => ({
    id: participant.id,
    name: participant.name,
    barredBy: barredBy(participant, day.date),
  }));
}

/** Everything that the desk needs to run one trading day. */
export const getDay = operation({
  roles: DESK,
  input: dayInput,
  run: (context, { roundId, date }) =>
    snapshot(async (tx) => {
      const now = context.arrivedAt;
      const round = await loadRound(tx, roundId);
      const day = await loadDay(tx, roundId, date);
      const { opensAt, closesAt } = electionTimes(round.terms, date);
      const participants = await loadParticipants(tx, roundId);
      const rows = await tx.election.findMany({
        where: { roundId, date },
        orderBy: [{ receivedAt: "asc" }, { sequence: "asc" }],
      });
      const receipts = rows.map((row) => toReceipt(round.terms, row));
      const pool =
        day.window === "supplemental" && now >= opensAt
          ? (await loadDayStart(tx, round, date, [])).pool
          : null;
      const elected = new Set(
        rows.filter(({ refusal }) => refusal === null).map(({ supplierId }) => supplierId),
      );
      return {
        now: now.toISOString(),
        round: roundSummary(round, now),
        date,
        window: day.window,
        status: day.status,
        hours: now < opensAt ? ("ahead" as const) : now < closesAt ? ("running" as const) : ("over" as const),
        waitsForDesk: day.closings > 0 || day.overdueNoticeAt !== null,
        canReopen: day.status === "closed" && !(await hasLaterElection(tx, roundId, date)),
        supplierNames: Object.fromEntries(participants.map(({ id, name }) => [id, name])),
        elections: pool && day.status === "open" ? withProvisionalShares(round, pool, receipts) : receipts,
        absentees: await absentees(
          tx,
          round,
          day,
          participants.filter(({ id }) => !elected.has(id)),
        ),
        pool,
        trades: await loadTrades(tx, { roundId, date }),
        prices: day.status === "open" ? null : await reviewPrices(tx, context, round, date),
      };
    }),
});

export type DayView = Awaited<ReturnType<typeof getDay>>;
