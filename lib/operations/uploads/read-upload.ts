import { isInputError } from "@/lib/exact/input-error";
import type { Drawing } from "@/lib/files/drawing";
import { isLimitError, MEGABYTE, UPLOAD_LIMITS, type Limits } from "@/lib/files/limits";
import { foldText } from "@/lib/files/parse/text";
import {
  isFileError,
  type ColumnMapping,
  type Points,
  type ReadOptions,
  type UnmappedTable,
} from "@/lib/files/read-options";
import { db, toJson, type Db } from "@/lib/platform/db";
import type { Upload, UploadFile } from "@/lib/platform/generated/client";
import { fingerprintOf } from "@/lib/platform/hash";
import { loadContent } from "./file-content";
import { fromUpload } from "./from-upload";
import { KINDS } from "./kinds";
import type { ReadFile } from "./kinds/kind";
import { layoutKeys, type LayoutKeys } from "./layout-keys";
import { areColumns, recall, toRemember, type RememberedPointing } from "./remembered-pointing";
import type { FileReport } from "./report";

const SMALL: Limits = { fileBytes: MEGABYTE / 8, unpackedBytes: MEGABYTE / 2, rows: 500, cells: 20_000 };

/**
 * What is read while the request waits. Anything larger goes to a job, except for a kind as small as an
 * election, which must not wait there behind years of prices.
 */
export function limitsAtOnce(kind: Upload["kind"]): Limits {
  return UPLOAD_LIMITS[kind].fileBytes > UPLOAD_LIMITS.election.fileBytes ? SMALL : UPLOAD_LIMITS[kind];
}

const MAX_DRAWN_FILES = 4;
const POINTED_BEFORE = "It was read as the last file of this layout was pointed at.";

export interface ReadUploadFile extends ReadFile<unknown> {
  report: FileReport;
}

function mappingKey(
  { supplierId, kind }: Upload,
  headings: string,
): { owner: string; kind: Upload["kind"]; headings: string } {
  return { owner: supplierId ?? "desk", kind, headings };
}

function headingsHash({ headings }: UnmappedTable): string {
  return fingerprintOf(headings.map(({ text }) => foldText(text)).sort());
}

function attempt(upload: Upload, { id, name, content }: UploadFile, options: ReadOptions): ReadUploadFile {
  const report: FileReport = {
    id,
    name,
    options,
    problems: [],
    questions: [],
    unmapped: null,
    notices: [],
    mappedHeadings: null,
  };
  const limits = upload.inBackground ? UPLOAD_LIMITS[upload.kind] : limitsAtOnce(upload.kind);
  try {
    const { rows, notices, drawing } = KINDS[upload.kind].read(content, { ...options, limits });
    return { name, rows, notices, report: { ...report, notices, drawing } };
  } catch (error) {
    if (!isInputError(error) || (isLimitError(error) && limits === SMALL)) throw error;
    const { questions, unmapped, drawing } = isFileError(error) ? error : report;
    return {
      name,
      rows: [],
      notices: [],
      report: { ...report, problems: error.problems, questions, unmapped, drawing },
    };
  }
}

interface Pointing {
  points: Points;
  columns?: ColumnMapping;
  notices: string[];
}

function keysOf({ whole, headings, top }: LayoutKeys): string[] {
  return [whole, headings, top].filter((key) => typeof key === "string");
}

async function rememberedPointing(
  upload: Upload,
  layout: LayoutKeys,
  drawing: Drawing,
): Promise<Pointing | null> {
  for (const key of keysOf(layout)) {
    const found = await db().rememberedMapping.findUnique({
      where: { owner_kind_headings: mappingKey(upload, key) },
    });
    if (!found) continue;
    const remembered = fromUpload.pointing(found.columns);
    const recalled = recall(remembered, drawing, key !== layout.top);
    if (!recalled) continue;
    const { points, stale } = recalled;
    const notices = [
      ...(Object.keys(points).length > 0 ? [POINTED_BEFORE] : []),
      ...(stale.length > 0
        ? [
            `What was said of ${stale.join(", ")} last time was not used, because the file now says something else there.`,
          ]
        : []),
    ];
    return { points, columns: remembered.columns, notices };
  }
  return null;
}

/**
 * Pointing always applies, since it may be the answer to a wrong reading. Otherwise a file is first read by
 * its own headings, and only if they fail is the user's mapping, or the last one, applied.
 */
async function readFile(upload: Upload, file: UploadFile): Promise<ReadUploadFile> {
  const { columns: given, points, ...answers } = fromUpload.options(file.options);
  const plain = attempt(upload, file, answers);
  const { drawing } = plain.report;
  const layout = drawing && layoutKeys(drawing);
  const recalled = !points && layout ? await rememberedPointing(upload, layout, drawing) : null;
  // No points at all take back those that were remembered.
  const pointed = points ?? recalled?.points;
  const options = { ...answers, points: pointed, columns: given ?? recalled?.columns };
  const hasPoints = Object.keys(pointed ?? {}).length > 0;
  const read = hasPoints
    ? attempt(upload, file, options)
    : await readMapped(upload, file, plain, answers, given);
  if (!pointed) return read;
  const report = {
    ...read.report,
    options: { ...read.report.options, points: pointed },
    notices: [...(recalled?.notices ?? []), ...read.report.notices],
    layout,
    pointing: hasPoints && drawing ? toRemember(drawing, options) : undefined,
  };
  return { ...read, report };
}

async function readMapped(
  upload: Upload,
  file: UploadFile,
  plain: ReadUploadFile,
  answers: ReadOptions,
  given?: ColumnMapping,
): Promise<ReadUploadFile> {
  if (!plain.report.unmapped) return plain;

  const mappedHeadings = headingsHash(plain.report.unmapped);
  const remembered = await db().rememberedMapping.findUnique({
    where: { owner_kind_headings: mappingKey(upload, mappedHeadings) },
  });
  const columns = given ?? (remembered && fromUpload.columns(remembered.columns));
  if (!columns) return plain;
  const mapped = attempt(upload, file, { ...answers, columns });
  // The headings stay on offer, so that a wrong mapping can be changed.
  return {
    ...mapped,
    report: { ...mapped.report, unmapped: mapped.report.unmapped ?? plain.report.unmapped, mappedHeadings },
  };
}

/** Throws a limit error if the upload is not yet marked for the background and should be. */
export async function readUploadFiles(upload: Upload): Promise<ReadUploadFile[]> {
  const files = await db().uploadFile.findMany({
    where: { uploadId: upload.id },
    orderBy: { position: "asc" },
    omit: { content: true },
  });
  const read: ReadUploadFile[] = [];
  for (const file of files)
    read.push(await readFile(upload, { ...file, content: await loadContent(file.id) }));
  const faultsFirst = read.map(({ report }) => report).sort((a, b) => b.problems.length - a.problems.length);
  for (const report of faultsFirst.filter(({ drawing }) => drawing).slice(MAX_DRAWN_FILES))
    delete report.drawing;
  return read;
}

export async function rememberMappings(tx: Db, upload: Upload, files: FileReport[]): Promise<void> {
  const remember = async (headings: string, choice: ColumnMapping | RememberedPointing): Promise<void> => {
    const [key, columns] = [mappingKey(upload, headings), toJson(choice)];
    await tx.rememberedMapping.upsert({
      where: { owner_kind_headings: key },
      create: { ...key, columns },
      update: { columns },
    });
  };
  for (const { mappedHeadings, layout, options, pointing } of files) {
    if (mappedHeadings && options.columns) await remember(mappedHeadings, options.columns);
    if (!layout) continue;
    await tx.rememberedMapping.deleteMany({
      where: { OR: keysOf(layout).map((key) => mappingKey(upload, key)) },
    });
    if (!pointing) continue;
    // Whole columns hold for any file with the same headings. Other ranges need the same shape, but for its rows.
    const isByHeadings = layout.headings && areColumns(pointing.points ?? {});
    const keys = isByHeadings ? [layout.headings] : [layout.whole, pointing.bodies && layout.top];
    for (const key of keys) if (key) await remember(key, pointing);
  }
}
