import { DESK, DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { loadRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { roundSummary } from "@/lib/ledger/rounds/round-summary";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

export const getRound = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput,
  run: async ({ actor, clock }, { roundId }) => {
    const round = await loadRound(db(), roundId);
    // Only the desk knows of a draft.
    return roundSummary(
      found(round.openedAt || DESK.includes(actor.role) ? round : null, "round"),
      clock.now(),
    );
  },
});
