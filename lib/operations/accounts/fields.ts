import { z } from "zod";
import { requiredText } from "@/lib/exact/schemas";
import { recordId } from "@/lib/ledger/base/inputs";

export const emailAddress = z
  .string()
  .trim()
  .toLowerCase()
  .max(254, "must have at most 254 characters")
  .regex(z.regexes.html5Email, {
    error: ({ input }) =>
      input === "" ? "is required" : "must be an email address, such as name@example.com",
  });

function oneLine(maxLength: number): z.ZodString {
  return requiredText(maxLength).regex(/^[^\r\n]*$/, "must be on one line");
}

export const personName = oneLine(100);
export const personRole = z.enum(
  ["administrator", "desk", "regulator", "trader", "viewer"],
  "must be chosen from the list",
);
export const onePerson = z.object({ userId: recordId });
export const sellerFields = { sellerName: oneLine(200), sellerAddress: requiredText(500) };
