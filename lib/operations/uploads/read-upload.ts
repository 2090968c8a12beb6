import { isInputError } from "@/lib/exact/input-error";
import { isLimitError, MEGABYTE, UPLOAD_LIMITS, type Limits } from "@/lib/files/limits";
import { foldText } from "@/lib/files/parse/text";
import {
  isFileError,
  type ColumnMapping,
  type ReadOptions,
  type UnmappedTable,
} from "@/lib/files/read-options";
import { db, fromJson, toJson, type Db } from "@/lib/platform/db";
import type { Upload, UploadFile } from "@/lib/platform/generated/client";
import { fingerprintOf } from "@/lib/platform/hash";
import { loadContent } from "./file-content";
import { KINDS } from "./kinds";
import type { ReadFile } from "./kinds/kind";
import { keyFor, layoutKeys, type LayoutKeys } from "./layout-keys";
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

type Pointing = Pick<ReadOptions, "points" | "columns">;

async function rememberedPointing(upload: Upload, { whole, headings }: LayoutKeys): Promise<Pointing> {
  for (const key of [whole, headings].filter((one) => one !== null)) {
    const found = await db().rememberedMapping.findUnique({
      where: { owner_kind_headings: mappingKey(upload, key) },
    });
    if (found) return fromJson<Pointing>(found.columns);
  }
  return {};
}

/**
 * Pointing always applies, since it may be the answer to a wrong reading. Otherwise a file is first read by
 * its own headings, and only if they fail is the user's mapping, or the last one, applied.
 */
async function readFile(upload: Upload, file: UploadFile): Promise<ReadUploadFile> {
  const { columns: given, points, ...answers } = fromJson<ReadOptions>(file.options);
  const plain = attempt(upload, file, answers);
  const layout = plain.report.drawing && layoutKeys(plain.report.drawing);
  const pointing = points
    ? { points, columns: given }
    : layout
      ? await rememberedPointing(upload, layout)
      : {};
  if (Object.keys(pointing.points ?? {}).length > 0) {
    const { report, ...read } = attempt(upload, file, {
      ...answers,
      ...pointing,
      columns: given ?? pointing.columns,
    });
    const notices = points ? report.notices : [POINTED_BEFORE, ...report.notices];
    return { ...read, report: { ...report, notices, layout } };
  }
  // No points at all take back those that were remembered.
  const read = await readMapped(upload, file, plain, answers, given);
  return points
    ? { ...read, report: { ...read.report, options: { ...read.report.options, points }, layout } }
    : read;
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
  const columns = given ?? (remembered && fromJson<ColumnMapping>(remembered.columns));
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
  const remember = async (headings: string, choice: ColumnMapping | Pointing): Promise<void> => {
    const [key, columns] = [mappingKey(upload, headings), toJson(choice)];
    await tx.rememberedMapping.upsert({
      where: { owner_kind_headings: key },
      create: { ...key, columns },
      update: { columns },
    });
  };
  for (const { mappedHeadings, layout, options } of files) {
    const { points = {}, columns } = options;
    if (mappedHeadings && columns) await remember(mappedHeadings, columns);
    if (!layout) continue;
    const keys = [layout.whole, layout.headings ?? layout.whole].map((key) => mappingKey(upload, key));
    await tx.rememberedMapping.deleteMany({ where: { OR: keys } });
    if (Object.keys(points).length > 0) await remember(keyFor(points, layout), { points, columns });
  }
}
