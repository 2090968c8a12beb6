import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { toReceipt, type Receipt } from "@/lib/ledger/decisions/receipt";
import type { AdjustmentRow } from "@/lib/reports/adjustments-table";
import { explainAdjustments, explainRefusal, lineOutcome } from "@/lib/rules/explain";
import { operation } from "../operation";
import { narrowing, narrowingInput, readRegister } from "./register";

function rowsOf({
  date,
  supplierId,
  reference,
  refusal,
  bar,
  lines,
  subjectToProRating,
}: Receipt): AdjustmentRow[] {
  const election = { date, supplierId, electionReference: reference, refusal };
  if (refusal)
    return [{ ...election, outcome: "Refused", line: null, explanation: explainRefusal(refusal, bar) }];
  return lines
    .filter(({ steps }) => steps.length > 0)
    .map((line) => {
      const { product, quarter, askedPercent, percent, mw, adjustments } = line;
      const outcome = lineOutcome(line);
      const proviso =
        subjectToProRating && outcome !== "Rejected" ? " It is still subject to pro-rating." : "";
      return {
        ...election,
        outcome,
        line: { product, quarter, askedPercent, percent, mw, adjustments },
        explanation: explainAdjustments(line) + proviso,
      };
    });
}

/** In order of receipt. */
export const getAdjustments = operation({
  roles: DESK_AND_REGULATORS,
  input: narrowingInput,
  run: (context, input) =>
    readRegister(context, input.roundId, async (tx, round) => {
      const elections = await tx.election.findMany({
        where: await narrowing(tx, input),
        orderBy: [{ receivedAt: "asc" }, { sequence: "asc" }],
      });
      return { adjustments: elections.flatMap((election) => rowsOf(toReceipt(round.terms, election))) };
    }),
});
