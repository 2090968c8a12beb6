import { db } from "@/lib/platform/db";
import { DESK_AND_REGULATORS } from "../actor";
import { operation } from "../operation";
import { loadRound, roundInput } from "./load-round";
import { roundSummary } from "./round-summary";

export const getRound = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput,
  run: async ({ clock }, { roundId }) => roundSummary(await loadRound(db(), roundId), clock.now()),
});
