import { ensureDependencies } from "./dependencies.mjs";
import {
  ensure,
  filesUnder,
  fingerprint,
  progress,
  readIfPresent,
  runQuietly,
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
  // Prisma would download its schema engine, which generating does not use. Any executable stands in.
  const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
  runQuietly(
    ["node_modules/prisma/build/index.js", "generate"],
    env,
    "The database client could not be generated.",
  );
  writeAtomically(STAMP, stamp);
}

/** @returns {Promise<void>} */
export async function ensurePrismaClient() {
  await ensureDependencies();
  await ensure("prisma-client", () => readIfPresent(STAMP) === schemaFingerprint(), generate);
}
