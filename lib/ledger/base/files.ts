import { z } from "zod";
import { requiredText } from "@/lib/exact/schemas";
import type { Db } from "@/lib/platform/db";
import { sha256 } from "@/lib/platform/hash";
import type { Context } from "./context";

export const MAX_ATTACHMENT_BYTES = 20 * 1024 * 1024;

/** A scan or a letter, which is kept and never read. */
export const attachedFile = z.object({ name: requiredText(255), bytes: z.instanceof(Uint8Array) });

export function storeFile(
  tx: Db,
  { clock }: Context,
  { name, bytes }: z.output<typeof attachedFile>,
): Promise<{ id: string; sha256: string }> {
  return tx.storedFile.create({
    data: { name, bytes: new Uint8Array(bytes), sha256: sha256(bytes), storedAt: clock.now() },
    select: { id: true, sha256: true },
  });
}
