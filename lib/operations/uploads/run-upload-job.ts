import { z } from "zod";
import { systemContext } from "@/lib/ledger/base/context";
import { db } from "@/lib/platform/db";
import { log } from "@/lib/platform/log";
import { advanceUpload, refuseUpload } from "./advance-upload";
import { fromUpload } from "./from-upload";

/** Reads or stores a large upload away from the web process, in the name of whoever sent it. */
export async function runUploadJob(data: unknown): Promise<void> {
  const { uploadId } = z.object({ uploadId: z.string() }).parse(data);
  const upload = await db().upload.findFirst({
    where: { id: uploadId, status: { in: ["reading", "storing"] } },
  });
  if (!upload) return;
  try {
    await advanceUpload({ ...(await systemContext()), actor: fromUpload.actor(upload.actor) }, upload);
  } catch (error) {
    // Someone is watching a progress bar. If the database is down this fails too, and the job is retried.
    log.error({ err: error, uploadId }, "upload failed");
    await refuseUpload(upload, [
      { field: "", message: "The desk had a fault, which is in its log. Nothing was stored." },
    ]);
  }
}
