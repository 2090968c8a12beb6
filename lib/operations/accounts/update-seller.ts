import { z } from "zod";
import { typedText } from "@/lib/exact/schemas";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { ADMINISTRATORS } from "@/lib/ledger/base/actor";
import { accountsTransaction } from "@/lib/ledger/people/change-person";
import { emailAddress } from "@/lib/ledger/people/invite";
import { blankable } from "@/lib/rules/schemas";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { operation } from "../operation";
import { sellerFields } from "./fields";

export const updateSeller = operation({
  roles: ADMINISTRATORS,
  input: z.object({
    ...sellerFields,
    sellerFacsimile: typedText(40).optional(),
    sellerEmail: blankable(emailAddress)
      .transform((email) => email ?? "")
      .optional(),
  }),
  run: (context, seller) =>
    accountsTransaction(async (tx) => {
      const { count } = await tx.installation.updateMany({ where: { NOT: { AND: seller } }, data: seller });
      if (count > 0) await appendAudit(tx, context, DESK_CHAIN, "seller.updated", seller);
    }),
});
