import { z } from "zod";
import { isoDate } from "@/lib/exact/schemas";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { supplierIdOf, type Context } from "@/lib/ledger/base/context";
import type { Receipt } from "@/lib/ledger/decisions/receipt";
import { idempotencyKey } from "@/lib/ledger/decisions/submission";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { percentGrid } from "@/lib/rules/schemas";
import { operation, type Operation } from "../operation";
import { takeElection } from "./intake";

const input = roundInput.extend({
  date: isoDate.optional(),
  percent: percentGrid,
  idempotencyKey,
  declarationAccepted: z.literal(
    true,
    "must be accepted: an election is made under the Subscription Rules and the Master Agreement",
  ),
});

function submitThrough(channel: "web" | "api"): Operation<z.input<typeof input>, Receipt> {
  return operation({
    // A viewer's election is refused by the rules, not here, so that it is kept on record.
    roles: SUPPLIERS,
    input,
    run: (context: Context, { roundId, date, percent, idempotencyKey }) =>
      takeElection({
        context,
        roundId,
        supplierId: supplierIdOf(context),
        receivedAt: context.arrivedAt,
        date,
        channel,
        signatory: context.actor.name,
        percent,
        bar: context.actor.role === "trader" ? null : "not-authorised",
        idempotencyKey,
      }),
  });
}

export const submitElection = submitThrough("web");
export const submitApiElection = submitThrough("api");
