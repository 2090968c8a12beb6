import type { IsoDate } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { formatDay, formatEur, formatInstant } from "@/lib/exact/format";
import type { Db } from "@/lib/platform/db";
import type { CoverKind } from "@/lib/platform/generated/enums";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { notify } from "../notices/notify";
import { afterLastReceipt } from "../rounds/after-last-receipt";
import type { LoadedRound } from "../rounds/load-round";

export interface NewCoverEntry {
  supplierId: string;
  kind: CoverKind;
  reference: string;
  amountEur: string;
  lodgedAt: Date;
  expiresOn?: string | null;
  reversesId?: string;
  returnsId?: string;
  reason?: string;
  /** These three are for an entry that replaces a mistyped amount. */
  correctsId?: string;
  countsFrom?: Date;
  confirmedDays?: IsoDate[];
}

interface StoredCover {
  id: string;
  verb: "lodged" | "reversed" | "returned" | "corrected";
  countsFrom: Date;
  expiresOn: IsoDate | undefined;
}

/** Appends to the ledger and the log. The caller holds the round's lock. */
export async function storeCoverEntry(
  tx: Db,
  context: Context,
  roundId: string,
  entry: NewCoverEntry,
): Promise<StoredCover> {
  const { supplierId, lodgedAt, reversesId, returnsId, correctsId } = entry;
  const verb = reversesId ? "reversed" : returnsId ? "returned" : correctsId ? "corrected" : "lodged";
  const earliest = await afterLastReceipt(tx, context, { roundId, supplierId });
  const { countsFrom = lodgedAt > earliest ? lodgedAt : earliest } = entry;
  const recordedAt = new Date(Math.min(earliest.getTime(), context.clock.now().getTime()));
  const sourceId = reversesId ?? returnsId;
  const source = sourceId ? await tx.coverEntry.findUniqueOrThrow({ where: { id: sourceId } }) : entry;
  const expiresOn = source.expiresOn ?? undefined;
  const { id } = await tx.coverEntry.create({
    data: { ...entry, expiresOn, roundId, recordedAt, countsFrom },
  });
  await appendAudit(tx, context, roundId, `cover.${verb}`, { ...entry, id, countsFrom, expiresOn });
  return { id, verb, countsFrom, expiresOn };
}

/** The same, and tells the supplier. */
export async function appendCover(
  tx: Db,
  context: Context,
  round: LoadedRound,
  entry: NewCoverEntry,
): Promise<string> {
  const { supplierId, amountEur, reference } = entry;
  const { id, verb, countsFrom, expiresOn } = await storeCoverEntry(tx, context, round.id, entry);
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
