import type { IsoInstant } from "@/lib/exact/irish-time";
import { isoDate } from "@/lib/exact/schemas";
import { snapshot, type Db } from "@/lib/platform/db";
import { blankable } from "@/lib/rules/schemas";
import { chainHead } from "../audit/append-audit";
import { found } from "../errors";
import { loadLetterhead, type Letterhead } from "../installation/letterhead";
import { recordId, type Context } from "../operation";
import { loadRound, roundInput, type LoadedRound } from "../rounds/load-round";
import { loadSupplierNames } from "./load-figures";

/** What heads a register: a listing of the round as it stands, which is not numbered or kept. */
export interface RegisterHeading {
  roundId: string;
  roundName: string;
  letterhead: Letterhead;
  /** By supplier id. */
  supplierNames: Record<string, string>;
  asAt: IsoInstant;
  auditHash: string;
}

export const narrowingInput = roundInput.extend({
  date: blankable(isoDate).optional(),
  supplierId: blankable(recordId).optional(),
});

/** A draft has nothing to report, and only the desk knows of it. */
export async function loadOpenedRound(tx: Db, roundId: string): Promise<LoadedRound> {
  const round = await loadRound(tx, roundId);
  return found(round.openedAt && round, "round");
}

/** Reads a register and the chain's hash at one moment. */
export function readRegister<Body extends object>(
  { clock }: Context,
  roundId: string,
  read: (tx: Db, round: LoadedRound) => Promise<Body>,
): Promise<RegisterHeading & Body> {
  return snapshot(async (tx) => {
    const round = await loadOpenedRound(tx, roundId);
    return {
      roundId,
      roundName: round.name,
      letterhead: await loadLetterhead(tx),
      supplierNames: await loadSupplierNames(tx, roundId),
      asAt: clock.now().toISOString(),
      auditHash: (await chainHead(tx, roundId)).hash,
      ...(await read(tx, round)),
    };
  });
}
