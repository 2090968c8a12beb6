import { DESK } from "@/lib/ledger/base/actor";
import { storeEligibility } from "@/lib/ledger/positions/store-eligibility";
import { lockRound } from "@/lib/ledger/rounds/load-round";
import { participantInput } from "@/lib/ledger/suppliers/load-participants";
import { transaction } from "@/lib/platform/db";
import { mwGrid } from "@/lib/rules/schemas";
import { operation } from "../operation";

export const setEligibility = operation({
  roles: DESK,
  input: participantInput.extend({ mw: mwGrid }),
  run: (context, { roundId, supplierId, mw }) =>
    transaction(async (tx) => storeEligibility(tx, context, await lockRound(tx, roundId), supplierId, mw)),
});
