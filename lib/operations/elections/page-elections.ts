import { z } from "zod";
import { EVERYONE, ownRows } from "@/lib/ledger/base/actor";
import { receiptFor } from "@/lib/ledger/decisions/receipt";
import { loadOwnRound } from "@/lib/ledger/positions/own-round";
import { loadOpenedRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { snapshot } from "@/lib/platform/db";
import { operation } from "../operation";

/** A run of the elections that the actor may see, refused ones too, earliest first. */
export const pageElections = operation({
  roles: EVERYONE,
  input: roundInput.extend({ offset: z.int().min(0), limit: z.int().min(1) }),
  run: (context, { roundId, offset, limit }) =>
    snapshot(async (tx) => {
      const { terms } = context.actor.supplierId
        ? (await loadOwnRound(tx, context, roundId)).round
        : await loadOpenedRound(tx, roundId);
      const where = { roundId, ...ownRows(context.actor) };
      const rows = await tx.election.findMany({
        where,
        orderBy: [{ receivedAt: "asc" }, { sequence: "asc" }],
        skip: offset,
        take: limit,
      });
      return {
        items: rows.map((row) => receiptFor(context.actor, terms, row)),
        total: await tx.election.count({ where }),
      };
    }),
});
