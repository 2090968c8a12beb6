import { formatMw } from "@/lib/exact/format";
import { throwIfAny } from "@/lib/exact/input-error";
import { conflict } from "@/lib/ledger/base/errors";
import { reasonText } from "@/lib/ledger/base/inputs";
import { decideAgain } from "@/lib/ledger/decisions/decide-again";
import { appendEligibility, checkEligibility } from "@/lib/ledger/positions/store-eligibility";
import { loadParticipant, participantInput } from "@/lib/ledger/suppliers/load-participants";
import { cellName, hasCell } from "@/lib/rules/cells";
import { cellsNotOnOffer } from "@/lib/rules/election";
import { mwGrid } from "@/lib/rules/schemas";
import { correction } from "../correction";

/** Takes the whole matrix as it should have been entered. Elections already made are decided again on it. */
export const correctEligibility = correction({
  command: "correctEligibility",
  input: participantInput.extend({ mw: mwGrid, reason: reasonText }),
  reach: ({ roundId }) => ({ roundId }),
  async change({ tx, context, round, describe }, { roundId, supplierId, mw, reason }) {
    throwIfAny(cellsNotOnOffer(round.cells, mw, "mw"));
    const { changes, version } = await checkEligibility(tx, round, supplierId, mw);
    if (changes.length === 0) throw conflict("No figure differs from the matrix in force.");
    if (!(await tx.tradingDay.count({ where: { roundId, status: { not: "confirmed" } } })))
      throw conflict("Every day of the round is confirmed. Amend its trades by agreement instead.");
    const { name, amendments } = await loadParticipant(tx, roundId, supplierId);
    const amended = changes.find((cell) => hasCell(amendments, cell));
    if (amended)
      throw conflict(`${cellName(amended)} has an amended trade, which was worked out from its eligibility.`);

    const details = changes.map(
      (one) => `${cellName(one)} is ${formatMw(one.afterMw)}, not ${formatMw(one.beforeMw)}`,
    );
    await describe({
      kind: "eligibility",
      supplierId,
      date: null,
      summary: `The eligibility of ${name} is corrected: ${details.join("; ")}.`,
      reason,
    });
    await appendEligibility(tx, context, roundId, { supplierId, version, mw, isCorrection: true });
    await decideAgain(tx, context, round, {
      from: round.terms.window.first,
      cause: "The desk has corrected an eligibility.",
    });
    return { version };
  },
});
