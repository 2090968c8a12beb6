import { z } from "zod";
import { InputError } from "@/lib/exact/input-error";
import { isoDate } from "@/lib/exact/schemas";
import { checkLimit, UPLOAD_LIMITS } from "@/lib/files/limits";
import type { Actor } from "@/lib/ledger/base/actor";
import { OperationError } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { db, toJson, transaction } from "@/lib/platform/db";
import { UploadKind } from "@/lib/platform/generated/enums";
import { operation, requireRole } from "../operation";
import { advanceUpload, handToJob } from "./advance-upload";
import { storeFile } from "./file-content";
import { getUpload, UPLOADERS } from "./get-upload";
import { KINDS } from "./kinds";
import { limitsAtOnce } from "./read-upload";
import type { UploadReport, UploadView } from "./report";

const MAX_NAME_LENGTH = 150;
const MAX_UPLOADS_A_DAY = 500;
const DAY_MS = 86_400_000;

const file = z.object({
  name: z.string().transform(
    (name) =>
      Array.from(name.replace(/[\p{Cc}\p{Cs}]/gu, ""))
        .slice(-MAX_NAME_LENGTH)
        .join("") || "file",
  ),
  bytes: z.instanceof(Uint8Array),
});

/** In bytes, of any kind that this person may send. */
export function largestUpload({ role }: Actor): number {
  const kinds = Object.values(UploadKind).filter((kind) => KINDS[kind].roles.includes(role));
  return Math.max(...kinds.map((kind) => UPLOAD_LIMITS[kind].fileBytes));
}

/** Takes files and reads them, at once or as a job. Nothing on the desk changes until `storeUpload`. */
export const startUpload = operation({
  roles: UPLOADERS,
  input: z.object({
    kind: z.enum(UploadKind),
    roundId: recordId.optional(),
    onlyDate: isoDate.optional(),
    files: z.array(file).min(1, "Choose a file."),
  }),
  async run(context, { kind, roundId, onlyDate, files }): Promise<UploadView> {
    const { actor } = context;
    requireRole(actor, KINDS[kind].roles);
    const ofRound = !KINDS[kind].lock;
    if (ofRound && !roundId) throw InputError.at("roundId", "is required");
    const limits = UPLOAD_LIMITS[kind];
    if (files.length > limits.files) {
      const most = limits.files === 1 ? "one file at a time" : `at most ${limits.files} files at once`;
      throw InputError.at("files", `Choose ${most}.`);
    }
    checkLimit(
      "fileBytes",
      files.reduce((size, { bytes }) => size + bytes.length, 0),
      limits,
    );

    const createdAt = context.clock.now();
    const dayAgo = new Date(createdAt.getTime() - DAY_MS);
    await db().upload.deleteMany({ where: { storedAt: null, createdAt: { lt: dayAgo } } });
    if (
      (await db().upload.count({ where: { actorId: actor.id, createdAt: { gte: dayAgo } } })) >=
      MAX_UPLOADS_A_DAY
    ) {
      throw new OperationError(
        "too-many-requests",
        `One person may upload ${MAX_UPLOADS_A_DAY} times in 24 hours.`,
      );
    }

    const report: UploadReport = { files: [], problems: [], preview: null, fingerprint: null };
    const isLarge = files.some(({ bytes }) => bytes.length > limitsAtOnce(kind).fileBytes);
    const upload = await transaction(async (tx) => {
      const created = await tx.upload.create({
        data: {
          kind,
          roundId: ofRound ? roundId : null,
          onlyDate,
          actor: toJson(actor),
          actorId: actor.id,
          supplierId: actor.supplierId,
          status: "reading",
          report: toJson(report),
          createdAt,
        },
      });
      for (const [position, sent] of files.entries()) await storeFile(tx, created.id, position, sent);
      if (isLarge) await handToJob(tx, created.id);
      return created;
    });
    if (!isLarge) await advanceUpload(context, upload);
    return getUpload(context, { uploadId: upload.id });
  },
});
