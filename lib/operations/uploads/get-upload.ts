import { z } from "zod";
import { DESK, TRADERS } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { db, type Db } from "@/lib/platform/db";
import type { Upload } from "@/lib/platform/generated/client";
import { operation } from "../operation";
import { fromUpload } from "./from-upload";
import type { UploadView } from "./report";

export const UPLOADERS = [...DESK, ...TRADERS];

/** Until it is stored, an upload is its sender's alone. */
export async function ownUpload(tx: Db, { actor }: Context, id: string): Promise<Upload> {
  return found(await tx.upload.findFirst({ where: { id, actorId: actor.id } }), "upload");
}

/** Where an upload has got to. */
export const getUpload = operation({
  roles: UPLOADERS,
  input: z.object({ uploadId: recordId }),
  async run(context, { uploadId }): Promise<UploadView> {
    const { id, status, percentDone, report } = await ownUpload(db(), context, uploadId);
    return { ...fromUpload.report(report), id, status, percentDone };
  },
});
