import { z } from "zod";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { ADMINISTRATORS } from "@/lib/ledger/base/actor";
import { accountsTransaction } from "@/lib/ledger/people/change-person";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { operation } from "../operation";
import { sellerFields } from "./fields";

export const updateSeller = operation({
  roles: ADMINISTRATORS,
  input: z.object(sellerFields),
  run: (context, seller) =>
    accountsTransaction(async (tx) => {
      const { count } = await tx.installation.updateMany({ where: { NOT: { AND: seller } }, data: seller });
      if (count > 0) await appendAudit(tx, context, DESK_CHAIN, "seller.updated", seller);
    }),
});
