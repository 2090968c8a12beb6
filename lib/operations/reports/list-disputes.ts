import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { loadDisputes } from "@/lib/ledger/letters/awaiting-reply";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

export const listDisputes = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput,
  run: (_context, { roundId }) => loadDisputes(db(), roundId),
});
