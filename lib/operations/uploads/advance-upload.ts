import { formatCount, formatInstant, formatNumber } from "@/lib/exact/format";
import { isInputError, type Problem } from "@/lib/exact/input-error";
import { isLimitError, UPLOAD_LIMITS } from "@/lib/files/limits";
import { appendAudit, lockChain } from "@/lib/ledger/audit/append-audit";
import type { Context } from "@/lib/ledger/base/context";
import { isOperationError } from "@/lib/ledger/base/errors";
import { isStoppedError } from "@/lib/platform/child-process/run-in-child";
import { db, lock, toJson, transaction, type Db } from "@/lib/platform/db";
import type { Upload } from "@/lib/platform/generated/client";
import { fingerprintOf } from "@/lib/platform/hash";
import { enqueue } from "@/lib/platform/jobs";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { childTask } from "../in-child-process";
import { fromUpload } from "./from-upload";
import { KINDS } from "./kinds";
import type { Change, Plan } from "./kinds/kind";
import { readUploadFiles, rememberMappings, type ReadUploadFile } from "./read-upload";
import type { Preview, UploadReport } from "./report";

const PREVIEW_ROWS = 500;
const SHOWN_FIRST: Change[] = ["Changed", "Removed", "New", "Same"];
const CHANGE_COLUMN = { key: "change", label: "Change" };
const PERCENT_WHEN = { read: 25, compared: 45, written: 95 };
const STALE = "The desk's records have changed since the preview, so nothing was stored. Check it again.";

function previewOf({ table, warnings, grid }: Plan): Preview {
  const having = (...changes: Change[]): typeof table.rows =>
    changes.flatMap((change) => table.rows.filter((row) => row.change === change));
  const rows = having(...SHOWN_FIRST).slice(0, PREVIEW_ROWS);
  const cut = `Showing ${formatNumber(rows.length)} of ${formatCount(table.rows.length, "row")}, corrections first.`;
  return {
    table: {
      ...table,
      columns: [...table.columns, CHANGE_COLUMN],
      rows,
      note: rows.length < table.rows.length ? cut : undefined,
    },
    added: having("New").length,
    changed: having("Changed", "Removed").length,
    unchanged: having("Same").length,
    warnings,
    grid,
  };
}

/** An old file sent again would undo whatever was corrected since. */
async function repeatWarnings(tx: Db, upload: Upload): Promise<string[]> {
  const hashes = await tx.uploadFile.findMany({ where: { uploadId: upload.id }, select: { sha256: true } });
  const { kind, roundId, supplierId } = upload;
  const earlier = await tx.upload.findFirst({
    where: { kind, roundId, supplierId, status: "stored", files: { some: { OR: hashes } } },
    orderBy: { storedAt: "desc" },
  });
  if (!earlier?.storedAt) return [];
  return [
    `This file was already stored on ${formatInstant(earlier.storedAt)}. Storing it again undoes later changes.`,
  ];
}

async function save(
  tx: Db,
  id: string,
  status: Upload["status"],
  report: UploadReport,
  storedAt?: Date,
): Promise<void> {
  await tx.upload.update({
    where: { id },
    data: { status, report: toJson(report), storedAt, percentDone: storedAt ? 100 : 0 },
  });
}

/** Written outside the transaction, or nobody would see it. */
async function showProgress({ id, inBackground }: Upload, percentDone: number): Promise<void> {
  if (inBackground) await db().upload.updateMany({ where: { id, status: "storing" }, data: { percentDone } });
}

async function planAndStore(
  tx: Db,
  context: Context,
  upload: Upload,
  files: ReadUploadFile[],
): Promise<void> {
  const { id, kind, roundId, onlyDate } = upload;
  const chain = roundId ?? DESK_CHAIN;
  const storing = upload.status === "storing";
  if (storing) await (KINDS[kind].lock?.(tx) ?? lockChain(tx, chain));

  const plan = await KINDS[kind].plan(tx, context, { roundId: roundId ?? "", onlyDate }, files);
  const preview = previewOf(plan);
  const fingerprint = fingerprintOf(plan.table.rows.map(({ figure, ...row }) => row));
  const report: UploadReport = {
    files: files.map((file) => file.report),
    problems: [],
    preview,
    fingerprint,
  };
  if (preview.changed > 0) preview.warnings.unshift(...(await repeatWarnings(tx, upload)));
  const isPointless = preview.added + preview.changed === 0;
  if (isPointless) await rememberMappings(tx, upload, report.files);
  if (!storing || isPointless) return save(tx, id, "ready", report);
  if (fingerprint !== fromUpload.report(upload.report).fingerprint) {
    return save(tx, id, "ready", { ...report, problems: [{ field: "", message: STALE }] });
  }

  await showProgress(upload, PERCENT_WHEN.compared);
  await plan.store?.(fromUpload.details(upload.details) ?? {});
  await showProgress(upload, PERCENT_WHEN.written);
  await rememberMappings(tx, upload, report.files);
  const originals = await tx.uploadFile.findMany({
    where: { uploadId: id },
    orderBy: { position: "asc" },
    select: { id: true, name: true, sha256: true },
  });
  const counts = plan.grid ? {} : { added: preview.added, changed: preview.changed };
  await appendAudit(tx, context, chain, "upload.stored", { uploadId: id, kind, files: originals, ...counts });
  // An election's preview is the form that it fills, which is still to come.
  if (!plan.grid) for (const file of report.files) delete file.drawing;
  await save(tx, id, "stored", report, context.clock.now());
}

/** Runs `work` unless another request or process has moved the upload on in the meantime. */
function unlessOvertaken(upload: Upload, work: (tx: Db) => Promise<void>): Promise<void> {
  return transaction(async (tx) => {
    await lock(tx, `upload:${upload.id}`);
    if (await tx.upload.count({ where: { id: upload.id, status: upload.status } })) await work(tx);
  });
}

/** After a refusal to store, the preview still stands, and the user can mend the details and try again. */
export function refuseUpload(upload: Upload, problems: Problem[], files?: ReadUploadFile[]): Promise<void> {
  const earlier = fromUpload.report(upload.report);
  if (upload.status === "storing")
    return unlessOvertaken(upload, (tx) => save(tx, upload.id, "ready", { ...earlier, problems }));
  const report = {
    files: files?.map((file) => file.report) ?? [],
    problems,
    preview: null,
    fingerprint: null,
  };
  return unlessOvertaken(upload, (tx) => save(tx, upload.id, "refused", report));
}

async function readAndPlan(context: Context, upload: Upload): Promise<void> {
  let files: ReadUploadFile[] | undefined;
  try {
    const read = (files = await readUploadFiles(upload));
    if (read.some(({ report }) => report.problems.length > 0)) return await refuseUpload(upload, [], read);
    await showProgress(upload, PERCENT_WHEN.read);
    await unlessOvertaken(upload, (tx) => planAndStore(tx, context, upload, read));
  } catch (error) {
    if (isLimitError(error)) return unlessOvertaken(upload, (tx) => handToJob(tx, upload.id));
    if (isInputError(error)) return refuseUpload(upload, error.problems, files);
    if (isOperationError(error)) return refuseUpload(upload, [{ field: "", message: error.message }], files);
    throw error;
  }
}

const advanceInChild = childTask(
  "advanceUpload",
  "uploads",
  ({ kind }: Upload) => UPLOAD_LIMITS[kind].seconds,
  readAndPlan,
);

/** Takes an upload from "reading" to its preview or refusal, or from "storing" to "stored". */
export async function advanceUpload(context: Context, upload: Upload): Promise<void> {
  try {
    await advanceInChild(context, upload);
  } catch (error) {
    if (!isStoppedError(error)) throw error;
    const message = `Reading the file ${error.message}, so nothing was stored. Check that it is the right one, or split it.`;
    await refuseUpload(upload, [{ field: "", message }]);
  }
}

export async function handToJob(tx: Db, uploadId: string): Promise<void> {
  await tx.upload.update({ where: { id: uploadId }, data: { inBackground: true } });
  await enqueue(tx, "store-upload", { uploadId });
}
