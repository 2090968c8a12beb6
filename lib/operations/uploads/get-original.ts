import { z } from "zod";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";
import { loadContent } from "./file-content";

/** A stored file as it was sent. The desk's are for the desk and regulators, and a supplier's for that supplier. */
export const getOriginal = operation({
  roles: EVERYONE,
  input: z.object({ fileId: recordId }),
  async run({ actor }, { fileId }): Promise<{ name: string; bytes: Uint8Array }> {
    const where = { id: fileId, upload: { status: "stored", supplierId: actor.supplierId } } as const;
    const { name } = found(await db().uploadFile.findFirst({ where, select: { name: true } }), "file");
    return { name, bytes: await loadContent(fileId) };
  },
});
