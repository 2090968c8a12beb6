import { DESK } from "@/lib/ledger/base/actor";
import { announcePool } from "@/lib/ledger/decisions/announce-pool";
import { lockOpenRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { transaction } from "@/lib/platform/db";
import { operation } from "../operation";

export const publishPool = operation({
  roles: DESK,
  input: roundInput,
  run: (context, { roundId }) =>
    transaction(async (tx) => announcePool(tx, context, await lockOpenRound(tx, roundId))),
});
