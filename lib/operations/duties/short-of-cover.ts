import { dec, sum, type DecimalText } from "@/lib/exact/decimal";
import { loadCommitments } from "@/lib/ledger/positions/holdings";
import { loadPool } from "@/lib/ledger/positions/pool";
import type { LoadedRound } from "@/lib/ledger/rounds/load-round";
import { loadParticipants } from "@/lib/ledger/suppliers/load-participants";
import type { Db } from "@/lib/platform/db";
import { nextTradingDay } from "@/lib/rules/calendar";
import { decideLines, limitPercents } from "@/lib/rules/decide-lines";
import { positionOf } from "@/lib/rules/position";
import { coverLodgedEur } from "@/lib/rules/supplier";

export interface ShortOfCover {
  supplierId: string;
  name: string;
  leftEur: DecimalText;
  /** For the largest election that its limits allow. */
  neededEur: DecimalText | null;
  /** What expired cover leaves uncovered. */
  shortfallEur: DecimalText | null;
}

/** Those with a shortfall, or whose next election credit would cut, if they asked for all that they may. */
export async function loadShortOfCover(tx: Db, round: LoadedRound, now: Date): Promise<ShortOfCover[]> {
  const next = nextTradingDay(round.terms, now);
  if (!next) return [];
  const held = await loadCommitments(tx, round.id);
  const pool = next.window === "supplemental" ? await loadPool(tx, round) : null;
  return (await loadParticipants(tx, round.id))
    .flatMap((supplier) => {
      const position = positionOf(round.terms, supplier, held.get(supplier.id) ?? [], {
        ...next,
        at: now,
        pool,
      });
      const cut = decideLines(position, limitPercents(position))
        .flatMap(({ steps }) => steps)
        .find((step) => step.rule === "credit");
      const used = sum([...(held.get(supplier.id) ?? []), ...supplier.amendments].map(({ cover }) => cover));
      const shortfall = used.minus(coverLodgedEur(supplier.cover, now));
      if (!cut && shortfall.lte(0)) return [];
      return {
        supplierId: supplier.id,
        name: supplier.name,
        leftEur: position.coverRemainingEur,
        shortfallEur: shortfall.gt(0) ? shortfall.toFixed(2) : null,
        neededEur: cut?.requiredEur ?? null,
      };
    })
    .sort((a, b) => dec(a.leftEur).comparedTo(b.leftEur));
}
