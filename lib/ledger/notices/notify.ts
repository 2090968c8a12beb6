import { randomUUID } from "node:crypto";
import { insertRows } from "@/lib/platform/bulk";
import type { Db } from "@/lib/platform/db";
import { isMailConfigured } from "@/lib/platform/mail";
import type { Actor } from "../base/actor";
import type { Context } from "../base/context";

export const DESK_AUDIENCE = "desk";
export const REGULATORS_AUDIENCE = "regulators";

export type NoticeKind =
  | "receipt"
  | "outcome"
  | "totals"
  | "report"
  | "confirmation"
  | "correction"
  | "pool"
  | "reminder"
  | "overdue"
  | "formulae"
  | "cover"
  | "statement"
  | "margin"
  | "round";

export interface NewNotice {
  kind: NoticeKind;
  /** Names the event within its kind. An audience that has been told of it is not told again. */
  key: string;
  /** A supplier's id, DESK_AUDIENCE or REGULATORS_AUDIENCE. */
  audience: string;
  subject: string;
  /** Paragraphs of plain text. */
  body: string[];
  link: string;
}

export function audienceOf(actor: Actor): string {
  return actor.supplierId ?? (actor.role === "regulator" ? REGULATORS_AUDIENCE : DESK_AUDIENCE);
}

/** Puts notices in inboxes within the caller's transaction. A job mails them afterwards. */
export async function notify(tx: Db, context: Context, notices: NewNotice[]): Promise<void> {
  if (notices.length === 0) return;
  const mailStatus = isMailConfigured() ? "pending" : "off";
  const createdAt = context.clock.now();
  const rows = notices.map(
    ({ key, body, ...notice }) =>
      ({
        publicId: randomUUID(),
        key: `${notice.kind}:${key}`,
        body: body.join("\n\n"),
        createdAt,
        mailStatus,
        ...notice,
      }) as const,
  );
  await insertRows(tx, "Notice", rows, { skipDuplicates: true });
}

/** Tells every supplier in a round, and the regulators, the same thing. */
export async function announce(
  tx: Db,
  context: Context,
  roundId: string,
  notice: Omit<NewNotice, "audience" | "link"> & { link?: string },
): Promise<void> {
  const participants = await tx.participant.findMany({ where: { roundId }, select: { supplierId: true } });
  const key = `${roundId}:${notice.key}`;
  await notify(tx, context, [
    ...participants.map(({ supplierId }) => ({
      ...notice,
      key,
      audience: supplierId,
      link: notice.link ?? `/supplier/market?round=${roundId}`,
    })),
    { ...notice, key, audience: REGULATORS_AUDIENCE, link: notice.link ?? `/regulator?round=${roundId}` },
  ]);
}
