import { z } from "zod";
import { ADMINISTRATORS } from "../actor";
import { appendAudit } from "../audit/append-audit";
import { DESK_CHAIN } from "../audit/chain";
import { operation } from "../operation";
import { accountsTransaction } from "./change-person";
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
