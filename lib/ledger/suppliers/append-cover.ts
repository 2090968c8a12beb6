import { dec } from "@/lib/exact/decimal";
import { formatDay, formatEur, formatInstant } from "@/lib/exact/format";
import type { Db } from "@/lib/platform/db";
import type { CoverKind } from "@/lib/platform/generated/enums";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { notify } from "../notices/notify";
import { afterLastReceipt } from "../rounds/after-last-receipt";
import type { LoadedRound } from "../rounds/load-round";

interface NewCoverEntry {
  supplierId: string;
  kind: CoverKind;
  reference: string;
  amountEur: string;
  lodgedAt: Date;
  expiresOn?: string | null;
  reversesId?: string;
  returnsId?: string;
  reason?: string;
}

/** Appends to the ledger, and tells the supplier. The caller holds the round's lock. */
export async function appendCover(
  tx: Db,
  context: Context,
  round: LoadedRound,
  entry: NewCoverEntry,
): Promise<string> {
  const { supplierId, amountEur, reference, reversesId, returnsId } = entry;
  const verb = reversesId ? "reversed" : returnsId ? "returned" : "lodged";
  const earliest = await afterLastReceipt(tx, context, { roundId: round.id, supplierId });
  const countsFrom = entry.lodgedAt > earliest ? entry.lodgedAt : earliest;
  const recordedAt = new Date(Math.min(earliest.getTime(), context.clock.now().getTime()));
  const sourceId = reversesId ?? returnsId;
  const { expiresOn } = sourceId ? await tx.coverEntry.findUniqueOrThrow({ where: { id: sourceId } }) : entry;
  const { id } = await tx.coverEntry.create({
    data: { ...entry, expiresOn, roundId: round.id, recordedAt, countsFrom },
  });
  await appendAudit(tx, context, round.id, `cover.${verb}`, {
    ...entry,
    id,
    countsFrom,
    expiresOn: expiresOn ?? undefined,
  });
  await notify(tx, context, [
    {
      kind: "cover",
      key: id,
      audience: supplierId,
      subject: `${round.name}: ${formatEur(dec(amountEur).abs())} of credit cover ${verb === "lodged" ? "recorded" : verb}`,
      body: [
        `Reference ${reference}. This counts from ${formatInstant(countsFrom)}${expiresOn && verb === "lodged" ? `, until the end of ${formatDay(expiresOn)}` : ""}.`,
        ...(entry.reason ? [`Reason: ${entry.reason}`] : []),
      ],
      link: `/supplier?round=${round.id}`,
    },
  ]);
  return id;
}
