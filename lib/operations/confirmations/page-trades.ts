import { z } from "zod";
import { isoDate } from "@/lib/exact/schemas";
import { snapshot } from "@/lib/platform/db";
import { EVERYONE, ownRows } from "../actor";
import { loadOwnRound } from "../elections/own-round";
import { operation } from "../operation";
import { loadOpenedRound } from "../reports/register";
import { roundInput } from "../rounds/load-round";
import { loadTrades } from "./trades";

/** A run of the trades that the actor may see, without loading the rest: a round can have tens of thousands. */
export const pageTrades = operation({
  roles: EVERYONE,
  input: roundInput.extend({ date: isoDate.optional(), offset: z.int().min(0), limit: z.int().min(1) }),
  run: (context, { roundId, date, offset, limit }) =>
    snapshot(async (tx) => {
      await (context.actor.supplierId ? loadOwnRound(tx, context, roundId) : loadOpenedRound(tx, roundId));
      const where = { roundId, date, ...ownRows(context.actor) };
      return {
        items: await loadTrades(tx, where, { skip: offset, take: limit }),
        total: await tx.trade.count({ where }),
      };
    }),
});
