import { z } from "zod";
import { isoDate } from "@/lib/exact/schemas";
import { EVERYONE, ownRows } from "@/lib/ledger/base/actor";
import { loadOwnRound } from "@/lib/ledger/positions/own-round";
import { LIVE, loadTrades } from "@/lib/ledger/positions/trades";
import { loadOpenedRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { snapshot } from "@/lib/platform/db";
import { operation } from "../operation";

/** A run of the trades that the actor may see, without loading the rest: a round can have tens of thousands. */
export const pageTrades = operation({
  roles: EVERYONE,
  input: roundInput.extend({ date: isoDate.optional(), offset: z.int().min(0), limit: z.int().min(1) }),
  run: (context, { roundId, date, offset, limit }) =>
    snapshot(async (tx) => {
      await (context.actor.supplierId ? loadOwnRound(tx, context, roundId) : loadOpenedRound(tx, roundId));
      const where = { roundId, date, ...LIVE, ...ownRows(context.actor) };
      return {
        items: await loadTrades(tx, where, { skip: offset, take: limit }),
        total: await tx.trade.count({ where }),
      };
    }),
});
