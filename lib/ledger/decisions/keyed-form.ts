import { z } from "zod";
import { formatTime } from "@/lib/exact/format";
import { requiredText } from "@/lib/exact/schemas";
import type { Db } from "@/lib/platform/db";
import { explainRefusal } from "@/lib/rules/explain";
import { percentGrid } from "@/lib/rules/schemas";
import type { Receipt } from "./receipt";
import { CHANNEL_NAMES } from "./receipt-wording";

/** What the desk reads off a form. */
export const keyedFields = z.object({
  signatory: requiredText(120),
  /** The desk's judgement of the form, which is final. */
  judgement: z.enum(["clear", "unclear", "not-authorised"]),
  percent: percentGrid.default({}),
});

/** By supplier id, the names of the authorised traders whose accounts are not deactivated. */
export async function loadTraders(
  tx: Db,
  supplierIds: string[],
): Promise<{ supplierId: string | null; name: string }[]> {
  return tx.user.findMany({
    where: { supplierId: { in: supplierIds }, role: "trader", deactivatedAt: null },
    select: { supplierId: true, name: true },
    orderBy: { name: "asc" },
  });
}

/** The signs that a form which has just been recorded was keyed wrongly. */
export async function keyingWarnings(tx: Db, receipt: Receipt): Promise<string[]> {
  const { roundId, supplierId, date, signatory, refusal, bar } = receipt;
  if (refusal) return [`This form is refused. ${explainRefusal(refusal, bar)}`];
  const traders = (await loadTraders(tx, [supplierId])).map(({ name }) => name);
  const plain = (name: string): string => name.normalize("NFKD").replace(/\P{L}/gu, "").toLowerCase();
  const displaced = await tx.election.findFirst({
    where: { roundId, supplierId, date, refusal: "already-elected" },
    orderBy: [{ receivedAt: "asc" }, { sequence: "asc" }],
  });
  return [
    ...(traders.some((name) => plain(name) === plain(signatory))
      ? []
      : [
          `${signatory} is not one of this supplier's authorised traders (${traders.join(", ") || "it has none"}). Is the supplier right?`,
        ]),
    ...(displaced
      ? [
          `This form displaces election ${displaced.reference}, which came by ${CHANNEL_NAMES[displaced.channel as Receipt["channel"]]} at ${formatTime(displaced.receivedAt, "seconds")}.`,
        ]
      : []),
  ];
}
