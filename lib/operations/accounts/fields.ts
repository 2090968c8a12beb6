import { z } from "zod";
import { requiredText } from "@/lib/exact/schemas";
import { recordId } from "@/lib/ledger/base/inputs";
import { oneLine } from "@/lib/ledger/people/invite";

export const personRole = z.enum(
  ["administrator", "desk", "regulator", "trader", "viewer"],
  "must be chosen from the list",
);
export const onePerson = z.object({ userId: recordId });
export const sellerFields = { sellerName: oneLine(200), sellerAddress: requiredText(500) };
