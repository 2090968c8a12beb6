import { z } from "zod";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { irishOrZonedInstant, isoDate, requiredText } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { euroAmount } from "@/lib/ledger/base/inputs";
import type { LoadedRound } from "@/lib/ledger/rounds/load-round";
import { appendCover } from "@/lib/ledger/suppliers/append-cover";
import { loadParticipant, participantInput } from "@/lib/ledger/suppliers/load-participants";
import type { Db } from "@/lib/platform/db";
import { blankable } from "@/lib/rules/schemas";
import { command } from "../command";
import { theRound } from "../locks";

export const coverInput = z.object({
  kind: z.enum(["letter_of_credit", "cash"]),
  reference: requiredText(80),
  amountEur: euroAmount,
  lodgedAt: irishOrZonedInstant,
  /** The last day on which a letter of credit counts. */
  expiresOn: blankable(isoDate).optional(),
});

/** The caller holds the round's lock. */
export async function recordCover(
  tx: Db,
  context: Context,
  round: LoadedRound,
  entry: z.output<typeof coverInput> & { supplierId: string },
): Promise<{ entryId: string }> {
  const { supplierId, reference } = entry;
  await loadParticipant(tx, round.id, supplierId);
  const problems: Problem[] = [];
  if (entry.lodgedAt > context.clock.now())
    problems.push({ field: "lodgedAt", message: "must not be in the future" });
  const { expiresOn = null } = entry;
  if (expiresOn && entry.kind === "cash")
    problems.push({ field: "expiresOn", message: "must be blank for cash" });
  else if (expiresOn && expiresOn < irishDate(entry.lodgedAt))
    problems.push({ field: "expiresOn", message: "must not be before it was lodged" });
  // Two people may record one lodgement, and a released caller retries without a key. A renewal may keep the reference.
  const sameAmount = await tx.coverEntry.findMany({
    where: {
      roundId: round.id,
      supplierId,
      amountEur: entry.amountEur,
      expiresOn,
      reversesId: null,
      reversedBy: null,
    },
  });
  if (sameAmount.some((other) => other.reference.toLowerCase() === reference.toLowerCase())) {
    problems.push({
      field: "reference",
      message: "is already in the ledger with this amount: give a top-up a reference of its own",
    });
  }
  throwIfAny(problems);
  return { entryId: await appendCover(tx, context, round, entry) };
}

export const lodgeCover = command({
  name: "lodgeCover",
  roles: DESK,
  input: participantInput.extend(coverInput.shape),
  locks: theRound,
  change: ({ tx, context, round }, { roundId, ...entry }) => recordCover(tx, context, round, entry),
});
