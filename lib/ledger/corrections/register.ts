import type { IsoDate } from "@/lib/exact/dates";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";
import type { Prisma } from "@/lib/platform/generated/client";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { announce, notify, REGULATORS_AUDIENCE } from "../notices/notify";
import type { LoadedRound } from "../rounds/load-round";

export const CORRECTION_NAMES = {
  withdrawal: "Form withdrawn",
  replacement: "Form replaced",
  eligibility: "Eligibility corrected",
  "cover-backdated": "Cover backdated",
  "cover-reversed": "Cover reversed",
  "cover-corrected": "Cover corrected",
  formulae: "Formulae corrected",
  repricing: "Day repriced",
  amendment: "Trades amended",
  reissue: "Letters reissued",
  suspension: "Supplier suspended",
  "suspension-lifted": "Suspension lifted",
};
export type CorrectionKind = keyof typeof CORRECTION_NAMES;

export interface NewCorrection {
  kind: CorrectionKind;
  /** Null if it concerns the whole round. */
  supplierId: string | null;
  /** The first trading day that it bears on. */
  date: IsoDate | null;
  /** One sentence. Its supplier reads it, so it names no other. */
  summary: string;
  reason: string;
}

export interface CorrectionView extends NewCorrection {
  id: string;
  madeBy: string;
  approvedBy: string | null;
  madeAt: IsoInstant;
}

/** Enters a correction in the register and the log, and tells those whom it concerns. */
export async function recordCorrection(
  tx: Db,
  context: Context,
  round: LoadedRound,
  correction: NewCorrection & Partial<Pick<CorrectionView, "madeBy" | "approvedBy">>,
): Promise<void> {
  const { roundId, sequence, ...row } = await tx.correction.create({
    data: { madeBy: context.actor.name, ...correction, roundId: round.id, madeAt: context.clock.now() },
  });
  await appendAudit(tx, context, roundId, "correction.recorded", row);
  const { kind, supplierId, summary, reason } = correction;
  const notice = {
    kind: "correction" as const,
    key: row.id,
    subject: `${round.name}: ${CORRECTION_NAMES[kind].toLowerCase()}`,
    body: [summary, `Reason: ${reason}`],
    link: `/corrections?round=${roundId}`,
  };
  if (supplierId)
    await notify(
      tx,
      context,
      [supplierId, REGULATORS_AUDIENCE].map((audience) => ({ ...notice, audience })),
    );
  else await announce(tx, context, roundId, notice);
}

/** Oldest first. */
export async function loadCorrections(tx: Db, where: Prisma.CorrectionWhereInput): Promise<CorrectionView[]> {
  const rows = await tx.correction.findMany({
    where,
    omit: { roundId: true, sequence: true },
    orderBy: { sequence: "asc" },
  });
  return rows.map((row) => ({ ...row, kind: row.kind as CorrectionKind, madeAt: row.madeAt.toISOString() }));
}

/** A correction's supplier reads its reason, so the desk is warned of one that names another. */
export async function rivalsNamed(
  tx: Db,
  roundId: string,
  { supplierId, reason }: Pick<NewCorrection, "supplierId" | "reason">,
): Promise<string[]> {
  if (!supplierId) return [];
  const suppliers = await tx.supplier.findMany({ where: { participants: { some: { roundId } } } });
  const reader = suppliers.find(({ id }) => id === supplierId)?.name;
  return suppliers
    .filter(({ id, name }) => id !== supplierId && reason.toLowerCase().includes(name.toLowerCase()))
    .map(({ name }) => `The reason names ${name}, and ${reader} will read it.`);
}
