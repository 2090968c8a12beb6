import { z } from "zod";
import { EVERYONE, ownRows, SUPPLIERS } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { receiptFor } from "@/lib/ledger/decisions/receipt";
import { loadOwnRound } from "@/lib/ledger/positions/own-round";
import { roundInput, toLoadedRound } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

const byReference = z.object({ reference: recordId });

export const getElection = operation({
  roles: EVERYONE,
  input: byReference,
  run: async ({ actor }, { reference }) => {
    const row = await db().election.findFirst({
      where: { reference, ...ownRows(actor) },
      include: { round: true, participant: { select: { supplier: { select: { name: true } } } } },
    });
    const { round, participant, ...election } = found(row, "election");
    const day = await db().tradingDay.findFirst({
      where: { roundId: round.id, date: election.date },
      select: { status: true },
    });
    const amendments = await db().amendment.findMany({
      where: {
        roundId: round.id,
        supplierId: election.supplierId,
        changes: { array_contains: [{ date: election.date }] },
      },
      orderBy: { settledAt: "asc" },
    });
    return {
      amendmentIds: amendments.map(({ id }) => id),
      receipt: receiptFor(actor, toLoadedRound(round).terms, election),
      roundName: round.name,
      supplierName: participant.supplier.name,
      dayStatus: day?.status ?? null,
    };
  },
});

/** The supplier's own elections, refused ones too, latest first. */
export const listOwnElections = operation({
  roles: SUPPLIERS,
  input: roundInput,
  run: async (context, { roundId }) => {
    const { round, participant } = await loadOwnRound(db(), context, roundId);
    const rows = await db().election.findMany({
      where: { roundId, supplierId: participant.id },
      orderBy: [{ receivedAt: "desc" }, { sequence: "desc" }],
    });
    return rows.map((row) => receiptFor(context.actor, round.terms, row));
  },
});

export const getElectionScan = operation({
  roles: EVERYONE,
  input: byReference,
  run: async ({ actor }, { reference }) => {
    const election = await db().election.findFirst({
      where: { reference, ...ownRows(actor), ...(actor.supplierId && { withdrawn: false }) },
      select: { scan: { select: { name: true, bytes: true } } },
    });
    return found(election?.scan, "scan");
  },
});
