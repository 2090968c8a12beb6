import { DESK } from "@/lib/ledger/base/actor";
import { storeEligibility } from "@/lib/ledger/positions/store-eligibility";
import { participantInput } from "@/lib/ledger/suppliers/load-participants";
import { mwGrid } from "@/lib/rules/schemas";
import { command } from "../command";
import { theRound } from "../locks";

export const setEligibility = command({
  name: "setEligibility",
  roles: DESK,
  input: participantInput.extend({ mw: mwGrid }),
  locks: theRound,
  change: ({ tx, context, round }, { supplierId, mw }) =>
    storeEligibility(tx, context, round, supplierId, mw),
});
