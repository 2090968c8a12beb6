import { z } from "zod";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { recordId } from "@/lib/ledger/base/inputs";
import { db } from "@/lib/platform/db";
import { UploadKind } from "@/lib/platform/generated/enums";
import { operation } from "../operation";
import { fromUpload } from "./from-upload";

const MAX_LISTED = 200;

export interface StoredFile {
  id: string;
  name: string;
  sha256: string;
  storedAt: IsoInstant | null;
  storedBy: string;
}

/** The newest originals. A supplier's files are its own: what it did not go on to submit is no one else's business. */
export const listUploads = operation({
  roles: EVERYONE,
  input: z.object({ kind: z.enum(UploadKind), roundId: recordId.optional() }),
  async run({ actor }, { kind, roundId }): Promise<StoredFile[]> {
    const uploads = await db().upload.findMany({
      where: { kind, roundId, status: "stored", supplierId: actor.supplierId },
      orderBy: { storedAt: "desc" },
      take: MAX_LISTED,
      select: {
        actor: true,
        storedAt: true,
        files: { orderBy: { position: "asc" }, select: { id: true, name: true, sha256: true } },
      },
    });
    return uploads.flatMap(({ actor: sender, storedAt, files }) =>
      files.map((file) => ({
        ...file,
        storedAt: storedAt?.toISOString() ?? null,
        storedBy: fromUpload.actor(sender).name,
      })),
    );
  },
});
