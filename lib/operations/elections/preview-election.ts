import { present } from "@/lib/exact/collections";
import { throwIfAny } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { isoDate } from "@/lib/exact/schemas";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import type { Receipt } from "@/lib/ledger/decisions/receipt";
import { loadDayStart } from "@/lib/ledger/positions/day-start";
import { loadOwnRound, loadPosition } from "@/lib/ledger/positions/own-round";
import { toElection } from "@/lib/ledger/positions/stored-election";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { snapshot } from "@/lib/platform/db";
import { windowOn } from "@/lib/rules/calendar";
import { decideLines } from "@/lib/rules/decide-lines";
import { cellsNotOnOffer, decideDay, wrongDate } from "@/lib/rules/election";
import { barAt } from "@/lib/rules/papers";
import { percentGrid } from "@/lib/rules/schemas";
import { operation } from "../operation";

export type Preview = Pick<Receipt, "date" | "refusal" | "bar" | "lines" | "subjectToProRating">;

/**
 * What would come of an authorised trader's election sent now. Nothing is stored. It gives the lines beside
 * a refusal too where it can, so that an election can be prepared before the window opens.
 */
export const previewElection = operation({
  roles: SUPPLIERS,
  input: roundInput.extend({ date: isoDate.optional(), percent: percentGrid }),
  run: (context, { roundId, percent, date: meant }) =>
    snapshot(async (tx): Promise<Preview> => {
      const { arrivedAt } = context;
      const date = irishDate(arrivedAt);
      const { round, participant } = await loadOwnRound(tx, context, roundId);
      throwIfAny([
        ...wrongDate(meant, arrivedAt, "date"),
        ...cellsNotOnOffer(round.cells, percent, "percent"),
      ]);

      const standing = await tx.election.findMany({
        where: { roundId, supplierId: participant.id, date, refusal: null },
      });
      const bar = barAt(round.terms, participant, arrivedAt);
      const decisions = decideDay(
        round.terms,
        [participant],
        await loadDayStart(tx, round, date, [participant.id]),
        [
          ...standing.map((row) => toElection(row, participant)),
          { id: "preview", supplier: participant.id, receivedAt: arrivedAt.toISOString(), percent, bar },
        ],
      );
      const { refusal } = present(
        decisions.find(({ id }) => id === "preview"),
        "a decision",
      );
      const position = standing.length === 0 ? await loadPosition(tx, round, participant, arrivedAt) : null;
      const lines = position ? decideLines(position, percent) : [];
      return {
        date,
        refusal,
        bar,
        lines,
        subjectToProRating: lines.length > 0 && windowOn(round.terms, date) === "supplemental",
      };
    }),
});
