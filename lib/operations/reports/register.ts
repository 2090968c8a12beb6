import type { z } from "zod";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { isoDate, typedText } from "@/lib/exact/schemas";
import { chainHead } from "@/lib/ledger/audit/append-audit";
import type { Context } from "@/lib/ledger/base/context";
import { recordId } from "@/lib/ledger/base/inputs";
import { loadSupplierNames } from "@/lib/ledger/reports/load-figures";
import { loadLetterhead, type Letterhead } from "@/lib/ledger/rounds/letterhead";
import { loadOpenedRound, roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { snapshot, type Db } from "@/lib/platform/db";
import { blankable } from "@/lib/rules/schemas";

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
  /** By name, as a table's filter has it. */
  supplier: blankable(typedText(200)).optional(),
});

export async function narrowing(
  tx: Db,
  { roundId, date, supplierId, supplier }: z.output<typeof narrowingInput>,
): Promise<{ roundId: string; date?: string; supplierId?: string }> {
  if (!supplier) return { roundId, date, supplierId };
  const named = await tx.supplier.findUnique({ where: { name: supplier }, select: { id: true } });
  return { roundId, date, supplierId: named?.id ?? "" };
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
