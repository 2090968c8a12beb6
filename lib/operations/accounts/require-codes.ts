import { z } from "zod";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { ADMINISTRATORS } from "@/lib/ledger/base/actor";
import { accountsTransaction } from "@/lib/ledger/people/change-person";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { operation } from "../operation";

/** From their next request, anyone without an authenticator can do nothing but enrol one. */
export const requireCodes = operation({
  roles: ADMINISTRATORS,
  input: z.object({ required: z.boolean("must be true or false") }),
  run: (context, { required }) =>
    accountsTransaction(async (tx) => {
      const { count } = await tx.installation.updateMany({
        where: { requiresCodes: !required },
        data: { requiresCodes: required },
      });
      if (count > 0)
        await appendAudit(tx, context, DESK_CHAIN, required ? "codes.required" : "codes.waived", {});
    }),
});
