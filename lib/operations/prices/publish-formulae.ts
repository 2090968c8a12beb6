import { DESK } from "@/lib/ledger/base/actor";
import { newFormulae, storeFormulae } from "@/lib/ledger/prices/store-formulae";
import { lockRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { transaction } from "@/lib/platform/db";
import { operation } from "../operation";

export const publishFormulae = operation({
  roles: DESK,
  input: newFormulae.extend(roundInput.shape),
  run: (context, { roundId, ...input }) =>
    transaction(async (tx) => storeFormulae(tx, context, await lockRound(tx, roundId), input)),
});
