import { z } from "zod";
import { db } from "@/lib/platform/db";
import { EVERYONE } from "../actor";
import { found } from "../errors";
import { operation, recordId } from "../operation";

/** A stored file as it was sent. The desk's are for the desk and regulators, and a supplier's for that supplier. */
export const getOriginal = operation({
  roles: EVERYONE,
  input: z.object({ fileId: recordId }),
  async run({ actor }, { fileId }): Promise<{ name: string; bytes: Uint8Array }> {
    const where = { id: fileId, upload: { status: "stored", supplierId: actor.supplierId } } as const;
    const { name, content } = found(await db().uploadFile.findFirst({ where }), "file");
    return { name, bytes: content };
  },
});
