import { DESK } from "@/lib/ledger/base/actor";
import { announcePool } from "@/lib/ledger/decisions/announce-pool";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { command } from "../command";
import { theOpenRound } from "../locks";

export const publishPool = command({
  name: "publishPool",
  roles: DESK,
  input: roundInput,
  locks: theOpenRound,
  change: ({ tx, context, round }) => announcePool(tx, context, round),
});
