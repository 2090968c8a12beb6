import { z } from "zod";
import { answersSchema } from "@/lib/files/answers-schema";
import { conflict, found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { toJson } from "@/lib/platform/db";
import { operation } from "../operation";
import { UPLOADERS } from "./get-upload";
import { resumeUpload } from "./resume-upload";

/** Reads a file again, with the user's answers, mapping and pointing. */
export const answerUpload = operation({
  roles: UPLOADERS,
  input: z.object({ uploadId: recordId, fileId: recordId, options: answersSchema }),
  run: (context, { uploadId, fileId, options: answers }) =>
    resumeUpload(context, uploadId, async (tx, { status }) => {
      if (status === "storing" || status === "stored") throw conflict("This upload has been stored.");
      const where = { id: fileId, uploadId };
      found(await tx.uploadFile.findFirst({ where, select: { id: true } }), "file");
      await tx.uploadFile.updateMany({ where, data: { options: toJson(answers) } });
      return tx.upload.update({ where: { id: uploadId }, data: { status: "reading" } });
    }),
});
