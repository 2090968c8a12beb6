import { dec } from "@/lib/exact/decimal";
import { formatEur } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { euroAmount, recordId } from "@/lib/ledger/base/inputs";
import { appendCover } from "@/lib/ledger/suppliers/append-cover";
import { participantInput } from "@/lib/ledger/suppliers/load-participants";
import { command } from "../command";
import { theOpenRound } from "../locks";
import { RUN_AGAIN } from "./calls";
import { loadMarginStandings } from "@/lib/ledger/delivery/margin-standing";

/** Takes some of one lodgement back out of the cover ledger. `coverHeld` must still be as the desk saw it. */
export const returnSurplus = command({
  name: "returnSurplus",
  roles: DESK,
  input: participantInput.extend({ entryId: recordId, amountEur: euroAmount, coverHeld: euroAmount }),
  locks: theOpenRound,
  async change({ tx, context, round }, { supplierId, entryId, amountEur, coverHeld }) {
    const now = context.clock.now();
    const [standing] = await loadMarginStandings(tx, round, now, supplierId);
    if (!standing) throw conflict("Run margin first: a return needs a surplus.");
    if (standing.outdated) throw conflict(`This supplier’s ${RUN_AGAIN}`);
    const [unmet] = standing.unmetCalls;
    if (unmet) throw conflict(`Call ${unmet.number} is not met. Withdraw it before you return any cover.`);
    if (!dec(coverHeld).eq(standing.margin.coverHeld)) {
      throw conflict(
        `The cover held is now ${formatEur(standing.margin.coverHeld)}. Reload the page, and check the ledger.`,
      );
    }
    const piece = standing.pieces.find(({ id }) => id === entryId);
    if (!piece) throw InputError.at("entryId", "is not cover that is held now");
    const [most, what] = dec(piece.leftEur).lt(standing.margin.surplus)
      ? [piece.leftEur, "what is left of that entry"]
      : [standing.margin.surplus, "the surplus"];
    if (dec(amountEur).gt(most))
      throw InputError.at("amountEur", `must be at most ${what}, ${formatEur(most)}`);
    const { kind, reference } = piece;
    const entry = {
      supplierId,
      kind,
      reference,
      amountEur: `-${amountEur}`,
      lodgedAt: now,
      returnsId: entryId,
    };
    return { entryId: await appendCover(tx, context, round, entry) };
  },
});
