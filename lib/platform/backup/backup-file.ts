// A backup is gzipped JSON, one value a line: a header; each table's heading and then its rows, with
// every value as Postgres prints it; the sequences; and last a SHA-256 of all the lines before.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { z } from "zod";
import { InputError } from "@/lib/exact/input-error";
import { errorCode } from "../setup-error";

export const BACKUP_FORMAT = "dc-desk backup 1";

const headerSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  mode: z.enum(["sample", "live"]),
  takenAt: z.string(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
});

const lineSchema = z.union([
  z.array(z.string().nullable()),
  headerSchema,
  z.object({ table: z.string(), columns: z.array(z.string()) }),
  z.object({ sequence: z.string(), lastValue: z.string() }),
]);

export type BackupHeader = z.infer<typeof headerSchema>;
export type BackupLine = z.infer<typeof lineSchema>;
export type Row = (string | null)[];

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** A database error has no `syscall`, and must not be blamed on the file. */
function fileProblem(file: string, error: unknown): InputError | undefined {
  const problem = error instanceof Error && "syscall" in error && FILE_PROBLEMS[errorCode(error) ?? ""];
  return problem ? InputError.at(file, problem) : undefined;
}

function checksumLine(digest: string): string {
  return `${JSON.stringify({ sha256: digest })}\n`;
}

async function* sealed(lines: AsyncIterable<BackupLine>): AsyncGenerator<string> {
  const hash = createHash("sha256");
  for await (const line of lines) {
    const text = `${JSON.stringify(line)}\n`;
    hash.update(text);
    yield text;
  }
  yield checksumLine(hash.digest("hex"));
}

function refuseExisting(file: string): void {
  if (fs.existsSync(file)) throw InputError.at(file, "already exists, and a backup never overwrites a file");
}

/** The file appears only once it is whole and on disk. It holds every secret, so only its owner may read it. */
export async function writeBackupFile(file: string, lines: AsyncIterable<BackupLine>): Promise<void> {
  refuseExisting(file);
  const draft = `${file}.${process.pid}.partial`;
  try {
    const output = fs.createWriteStream(draft, { fd: fs.openSync(draft, "wx", 0o600), flush: true });
    await pipeline(sealed(lines), createGzip(), output);
    refuseExisting(file);
    fs.renameSync(draft, file);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw fileProblem(file, error) ?? error;
  }
}

async function* textLines(file: string): AsyncGenerator<string> {
  const text = createGunzip().setEncoding("utf8");
  // A failure here also destroys `text`, so the loop below reports it.
  pipeline(fs.createReadStream(file), text).catch(() => undefined);
  let unfinished = "";
  for await (const chunk of text as AsyncIterable<string>) {
    const pieces = chunk.split("\n");
    const last = pieces.pop() ?? "";
    for (const piece of pieces) {
      yield `${unfinished}${piece}\n`;
      unfinished = "";
    }
    unfinished += last;
  }
  if (unfinished) yield unfinished;
}

function damaged(file: string): InputError {
  return InputError.at(
    file,
    "is damaged, or is not a backup that this version of DC Desk reads. Nothing was restored.",
  );
}

/** Damage may come to light only at the end, so act on the lines inside a transaction. */
export async function* readBackupFile(file: string): AsyncGenerator<BackupLine> {
  const hash = createHash("sha256");
  let previous: string | undefined;
  try {
    for await (const text of textLines(file)) {
      if (previous !== undefined) {
        hash.update(previous);
        yield lineSchema.parse(JSON.parse(previous));
      }
      previous = text;
    }
  } catch (error) {
    throw fileProblem(file, error) ?? damaged(file);
  }
  if (previous !== checksumLine(hash.digest("hex"))) throw damaged(file);
}

/** Reads the whole file, so that a damaged one is refused before any database is touched. */
export async function checkBackupFile(file: string): Promise<BackupHeader> {
  let first: BackupLine | undefined;
  for await (const line of readBackupFile(file)) first ??= line;
  if (!first || !("format" in first)) throw damaged(file);
  return first;
}
