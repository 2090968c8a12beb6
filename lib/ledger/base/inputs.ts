import { requiredText } from "@/lib/exact/schemas";

export const recordId = requiredText(100);

export const reasonText = requiredText(500);

/** The id of a round or a supplier. In capitals, so that it is never the name of a chain or an audience. */
export const shortCode = requiredText(12)
  .toUpperCase()
  .regex(/^[A-Z0-9]+(-[A-Z0-9]+)*$/, "must be letters and digits, with hyphens between them if you like");
