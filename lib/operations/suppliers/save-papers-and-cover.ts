import { z } from "zod";
import { isInputError, throwIfAny, type Problem } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { irishOrZonedInstant, parseInput } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import type { Db } from "@/lib/platform/db";
import { PAPERS } from "@/lib/rules/papers";
import { command } from "../command";
import { theRound } from "../locks";
import { coverInput, recordCover } from "./lodge-cover";
import { papersInput, storeParticipant } from "./save-participant";

const MAX_ROWS = 100;

/** Only the papers that are given change. The fields are those of saveParticipant and lodgeCover, which check them. */
const rowSchema = z.object({
  papers: z.partialRecord(z.enum(PAPERS), z.string().nullable()).default({}),
  cover: z.looseObject({}).optional(),
});

async function saveRow(
  tx: Db,
  context: Context,
  round: LoadedRound,
  supplierId: string,
  { papers, cover, lodgedAt }: z.output<typeof rowSchema> & { lodgedAt: Date },
): Promise<void> {
  const where = { roundId_supplierId: { roundId: round.id, supplierId } };
  const before = found(await tx.participant.findUnique({ where }), "supplier in this round");
  const after = parseInput(papersInput, { ...before, ...papers });
  if (cover) {
    const entry = parseInput(coverInput, { ...cover, lodgedAt: lodgedAt.toISOString() });
    await recordCover(tx, context, round, { ...entry, supplierId });
    // Cover is itself one of the four papers of section 3.
    after.creditCoverOn ??= irishDate(lodgedAt);
  }
  if (PAPERS.some((paper) => after[paper] !== before[paper]))
    await storeParticipant(tx, context, round, after);
}

/** Several suppliers' papers and new cover: all of it, or none, with every row's problems. */
export const savePapersAndCover = command({
  name: "savePapersAndCover",
  roles: DESK,
  input: roundInput.extend({
    lodgedAt: irishOrZonedInstant,
    suppliers: z
      .record(recordId, rowSchema)
      .refine((rows) => Object.keys(rows).length > 0, "Nothing was changed.")
      .refine((rows) => Object.keys(rows).length <= MAX_ROWS, `must be at most ${MAX_ROWS} at once`),
  }),
  locks: theRound,
  async change({ tx, context, round }, { lodgedAt, suppliers }) {
    const problems = new Map<string, Problem>();
    for (const [supplierId, row] of Object.entries(suppliers)) {
      try {
        await saveRow(tx, context, round, supplierId, { ...row, lodgedAt });
      } catch (error) {
        if (!isInputError(error)) throw error;
        for (const { field: own, message } of error.problems) {
          const field = own === "lodgedAt" ? own : `suppliers.${supplierId}.${own}`;
          problems.set(field, { field, message });
        }
      }
    }
    throwIfAny([...problems.values()]);
  },
});
