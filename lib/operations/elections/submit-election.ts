import { z } from "zod";
import { percentGrid } from "@/lib/rules/schemas";
import { SUPPLIERS } from "../actor";
import { operation, supplierIdOf, type Context, type Operation } from "../operation";
import { roundInput } from "../rounds/load-round";
import { takeElection } from "./intake";
import type { Receipt } from "./receipt";
import { idempotencyKey } from "./submission";

const input = roundInput.extend({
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
    run: (context: Context, { roundId, percent, idempotencyKey }) =>
      takeElection({
        context,
        roundId,
        supplierId: supplierIdOf(context),
        receivedAt: context.arrivedAt,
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
