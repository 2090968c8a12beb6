import { present } from "@/lib/exact/collections";
import { formatEur, formatInstant, formatNumber } from "@/lib/exact/format";
import type { Context } from "@/lib/ledger/base/context";
import { loadOwnRound } from "@/lib/ledger/positions/own-round";
import { loadStandings } from "@/lib/ledger/positions/standing";
import { loadTrades } from "@/lib/ledger/positions/trades";
import { loadLetterhead } from "@/lib/ledger/rounds/letterhead";
import type { Db } from "@/lib/platform/db";
import { hasUnpriced, holdingsOf, holdingsTable } from "@/lib/reports/holdings";
import { ownTakeUpTable } from "@/lib/reports/take-up-table";
import { tradeRegisterOnScreen } from "@/lib/reports/trade-tables";
import type { Printable } from "@/lib/reports/write-report";

/** A supplier's round as it stands. It has no audit hash, since the chain's head moves with rivals' elections. */
export async function roundStatement(tx: Db, context: Context, roundId: string): Promise<Printable> {
  const now = context.arrivedAt;
  const { round, participant } = await loadOwnRound(tx, context, roundId);
  const standing = present((await loadStandings(tx, round, now, [participant.id]))[0], "a standing");
  const trades = await loadTrades(tx, { roundId, supplierId: participant.id });
  const holdings = holdingsOf(trades);
  const { total } = holdings;
  const isFinal =
    !hasUnpriced(total) && (await tx.tradingDay.count({ where: { roundId, status: "open" } })) === 0;
  const letterhead = await loadLetterhead(tx);
  const register = tradeRegisterOnScreen(trades);
  return {
    ...letterhead,
    ...(!isFinal && {
      banner: `Provisional: some days are not yet final or priced. ${letterhead.banner ?? ""}`.trim(),
    }),
    fileName: `${roundId}-${participant.id}-statement${isFinal ? "" : "-provisional"}`,
    title: "End-of-round statement",
    subtitle: `${standing.name}, ${round.name}`,
    issuedAt: now.toISOString(),
    facts: [
      ["As at", `${formatInstant(now, "seconds")}, Irish time`],
      ["Trades", formatNumber(total.tradeCount)],
      ["Energy", `${formatNumber(total.mwh, 3)} MWh`],
      ["Notional", formatEur(total.notionalEur)],
      ["Average strike", total.averageStrikeEur ? `${formatEur(total.averageStrikeEur)}/MWh` : "None yet"],
      ["Cover", `${formatEur(standing.coverUsedEur)} used of ${formatEur(standing.coverLodgedEur)} lodged`],
    ],
    tables: [
      holdingsTable(holdings),
      ownTakeUpTable(standing.cells, standing.papers.newEntrant),
      { ...register, title: "Trades", columns: register.columns.filter(({ key }) => key !== "supplier") },
    ],
  };
}
