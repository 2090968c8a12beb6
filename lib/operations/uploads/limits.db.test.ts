import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";
import { afterAll, afterEach, beforeAll, expect, it, vi } from "vitest";
import { CHILD_SCRIPT } from "@/lib/platform/child-process/run-in-child";
import { closeDb, db } from "@/lib/platform/db";
import { temporaryFolder } from "@/test/support/desk";
import { textFile } from "@/test/support/files";
import { at, openTestRound, trader } from "@/test/support/scenario";
import { loadContent } from "./file-content";
import { getUpload } from "./get-upload";
import { runUploadJob } from "./run-upload-job";
import { startUpload } from "./start-upload";

const folder = temporaryFolder();
const [script, starts] = [path.join(folder, "reader.cjs"), path.join(folder, "starts")];
const desk = at("2011-06-27 09:00");
const supplier = at("2011-06-27 09:00", trader("A"));
let roundId: string;

beforeAll(async () => {
  ({ roundId } = await openTestRound({ A: {} }));
  fs.writeFileSync(
    script,
    `require("fs").appendFileSync(${JSON.stringify(starts)}, "x"); for (const kept = []; ; ) kept.push(Array(1e6).fill(0.5));`,
  );
});
afterEach(() => vi.unstubAllEnvs());
afterAll(async () => {
  fs.rmSync(folder, { recursive: true });
  await closeDb();
});

it("refuses a file that kills its reader, with the cause, and never reads it again", async () => {
  const rows = Array(600).fill("2011-06-01,1.44");
  const files = [{ name: "a.csv", bytes: textFile("Date,USD", ...rows) }];
  const { id: uploadId, status } = await startUpload(desk, { kind: "quotes", files });
  expect(status).toBe("reading");
  vi.stubEnv(CHILD_SCRIPT, script);
  await runUploadJob({ uploadId });
  await runUploadJob({ uploadId });
  expect(await getUpload(desk, { uploadId })).toMatchObject({
    status: "refused",
    problems: [{ message: expect.stringContaining("needed more than the limit of 300 MB of memory") }],
  });
  expect(fs.readFileSync(starts, "utf8")).toBe("x");
});

it("holds an election to its own limits, and counts its files before it keeps any", async () => {
  const file = { name: "a.zip", bytes: zipSync({ "a.csv": new Uint8Array(5_000_000).fill(44) }) };
  const before = await db().upload.count();
  await expect(startUpload(supplier, { kind: "election", roundId, files: [file, file] })).rejects.toThrow(
    "one file at a time",
  );
  expect(await db().upload.count()).toBe(before);
  const view = await startUpload(supplier, { kind: "election", roundId, files: [file] });
  expect(view.files[0].problems[0].message).toContain("unpacks to more than the limit of 4 MB");
});

it.each([0, 4 * 2 ** 20, 4 * 2 ** 20 + 1])(
  "keeps a file of %i bytes exactly, and nothing beside it",
  async (size) => {
    const bytes = randomBytes(size);
    const { id: uploadId } = await startUpload(desk, { kind: "quotes", files: [{ name: "a", bytes }] });
    const { id } = await db().uploadFile.findFirst({ where: { uploadId }, select: { id: true } });
    expect(bytes.equals(await loadContent(id))).toBe(true);
    expect(await db().$queryRaw`SELECT oid FROM pg_largeobject_metadata`).toEqual([]);
  },
);
