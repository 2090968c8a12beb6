import { z } from "zod";
import { typedText } from "@/lib/exact/schemas";
import { conflict } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { toJson } from "@/lib/platform/db";
import { operation, requireRole } from "../operation";
import { UPLOADERS } from "./get-upload";
import { KINDS } from "./kinds";
import { resumeUpload } from "./resume-upload";

/** Stores all that the preview showed, or none of it. A second click does nothing more. */
export const storeUpload = operation({
  roles: UPLOADERS,
  input: z.object({
    uploadId: recordId,
    effectiveFrom: typedText(20).optional(),
    reason: typedText(2000).optional(),
  }),
  run: (context, { uploadId, ...details }) =>
    resumeUpload(context, uploadId, async (tx, upload) => {
      requireRole(context.actor, KINDS[upload.kind].roles);
      if (upload.status === "stored") return null;
      if (upload.status === "storing") return upload;
      if (upload.status !== "ready") throw conflict("The file has not been read, so it cannot be stored.");
      return tx.upload.update({
        where: { id: uploadId },
        data: { status: "storing", details: toJson(details) },
      });
    }),
});
