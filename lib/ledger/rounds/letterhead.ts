import type { Document } from "@/lib/files/document";
import type { Db } from "@/lib/platform/db";

export type Letterhead = Pick<Document, "issuer" | "banner">;

/** The top of every letter, form and report. */
export async function loadLetterhead(tx: Db): Promise<Letterhead> {
  const { mode, sellerName, sellerAddress } = await tx.installation.findFirstOrThrow({
    select: { mode: true, sellerName: true, sellerAddress: true },
  });
  return {
    issuer: [sellerName || "The seller", ...sellerAddress.split(/\r?\n/).filter(Boolean)],
    ...(mode === "sample" && {
      banner:
        "Sample: the parties, formulae and fuel prices are invented. This is not a real trade or an official document.",
    }),
  };
}
