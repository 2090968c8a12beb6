import { spawnSync } from "node:child_process";
import { ensureDependencies } from "./dependencies.mjs";
import {
  ensure,
  fail,
  filesUnder,
  fingerprint,
  progress,
  readIfPresent,
  root,
  writeAtomically,
} from "./workspace.mjs";

const STAMP = "lib/platform/generated/.fingerprint";

/** @returns {string} */
function schemaFingerprint() {
  return fingerprint([...filesUnder("prisma/schema"), "node_modules/prisma/package.json"]);
}

/** @returns {void} */
function generate() {
  progress("Generating the database client…");
  const stamp = schemaFingerprint();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["node_modules/prisma/build/index.js", "generate"],
    {
      cwd: root,
      encoding: "utf8",
      // Prisma would download its schema engine, which generating does not use. Any executable stands in.
      env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
    },
  );
  if (status !== 0) fail(`${stdout}${stderr}\nThe database client could not be generated.`);
  writeAtomically(STAMP, stamp);
}

/** @returns {Promise<void>} */
export async function ensurePrismaClient() {
  await ensureDependencies();
  await ensure("prisma-client", () => readIfPresent(STAMP) === schemaFingerprint(), generate);
}
