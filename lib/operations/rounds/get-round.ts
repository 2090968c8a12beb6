import { db } from "@/lib/platform/db";
import { DESK, DESK_AND_REGULATORS } from "../actor";
import { found } from "../errors";
import { operation } from "../operation";
import { loadRound, roundInput } from "./load-round";
import { roundSummary } from "./round-summary";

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
