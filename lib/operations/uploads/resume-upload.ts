import type { Context } from "@/lib/ledger/base/context";
import { lock, transaction, type Db } from "@/lib/platform/db";
import type { Upload } from "@/lib/platform/generated/client";
import { advanceUpload, handToJob } from "./advance-upload";
import { getUpload, ownUpload } from "./get-upload";
import type { UploadView } from "./report";

/** Applies a user's next step, then does the work that it calls for. `step` gives null if there is none. */
export async function resumeUpload(
  context: Context,
  uploadId: string,
  step: (tx: Db, upload: Upload) => Promise<Upload | null>,
): Promise<UploadView> {
  const next = await transaction(async (tx) => {
    await lock(tx, `upload:${uploadId}`);
    const upload = await step(tx, await ownUpload(tx, context, uploadId));
    if (upload?.inBackground) await handToJob(tx, uploadId);
    return upload;
  });
  if (next && !next.inBackground) await advanceUpload(context, next);
  return getUpload(context, { uploadId });
}
