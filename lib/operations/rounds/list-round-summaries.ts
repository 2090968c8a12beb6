import { z } from "zod";
import { daysBetween } from "@/lib/exact/dates";
import { irishDate } from "@/lib/exact/irish-time";
import { DESK } from "@/lib/ledger/base/actor";
import { toLoadedRound } from "@/lib/ledger/rounds/load-round";
import { roundSummary } from "@/lib/ledger/rounds/round-summary";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

/** Every round with its terms, the one that starts latest first. */
export const listRoundSummaries = operation({
  roles: DESK,
  input: z.object({}),
  run: async ({ clock }) => {
    const rows = await db().round.findMany({
      where: { discardedAt: null },
      include: { _count: { select: { participants: true } } },
      orderBy: { createdAt: "desc" },
    });
    const rounds = rows
      .map(({ _count, ...row }) => ({
        ...roundSummary(toLoadedRound(row), clock.now()),
        supplierCount: _count.participants,
      }))
      .sort((a, b) => daysBetween(a.terms.window.first, b.terms.window.first));
    return { today: irishDate(clock.now()), rounds };
  },
});
