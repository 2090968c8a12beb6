import type { Db } from "@/lib/platform/db";
import type { Prisma } from "@/lib/platform/generated/client";
import type { LetterStatus, TradeView } from "@/lib/reports/trade-tables";
import type { Product } from "@/lib/rules/cells";
import { notionalEur } from "@/lib/rules/notional";
import { fromJson } from "../json/from-json";

export function letterStatus(
  letter: {
    supersededAt: Date | null;
    acceptedAt: Date | null;
    requests: { answeredAt: Date | null }[];
  },
  trade: { mw: Prisma.Decimal },
): LetterStatus {
  if (letter.supersededAt) return "superseded";
  if (trade.mw.isZero()) return "cancelled";
  if (letter.requests.some(({ answeredAt }) => answeredAt === null)) return "correction-asked";
  return letter.acceptedAt ? "accepted" : "issued";
}

/** A cancelled trade keeps its row, for its letters. */
export const LIVE = { mw: { gt: 0 } } as const;
export const LIVE_OR_CANCELLED = { mw: { gte: 0 } } as const;

/** By date, supplier, product and quarter. Cancelled trades are left out, unless `where` asks for them. */
export async function loadTrades(
  tx: Db,
  where: Prisma.TradeWhereInput,
  page?: { skip: number; take: number },
): Promise<TradeView[]> {
  const trades = await tx.trade.findMany({
    where: { ...LIVE, ...where },
    ...page,
    orderBy: [{ date: "asc" }, { id: "asc" }],
    include: {
      participant: { select: { supplier: { select: { name: true } } } },
      election: { select: { receivedAt: true } },
      letters: {
        where: { supersededAt: null },
        select: {
          number: true,
          version: true,
          strikeEur: true,
          issuedAt: true,
          supersededAt: true,
          acceptedAt: true,
          requests: { select: { answeredAt: true } },
        },
      },
    },
  });
  return trades.map(({ participant, election, decided, letters: [letter], ...trade }) => {
    const mwh = trade.mwh.toFixed();
    const strikeEur = letter?.strikeEur.toFixed(2) ?? "0";
    return {
      ...trade,
      product: trade.product as Product,
      supplierName: participant.supplier.name,
      electionReference: trade.electionReference ?? "",
      receivedAt: election?.receivedAt.toISOString() ?? fromJson.decidedTrade(decided).until,
      percent: trade.percent.toFixed(2),
      mw: trade.mw.toFixed(3),
      mwh,
      coverEur: trade.coverEur.toFixed(2),
      letter: letter
        ? {
            number: letter.number,
            version: letter.version,
            strikeEur,
            notionalEur: notionalEur(mwh, strikeEur),
            status: letterStatus(letter, trade),
          }
        : null,
    };
  });
}
