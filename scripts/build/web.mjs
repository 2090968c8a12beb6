import fs from "node:fs";
import path from "node:path";
import { ensurePrismaClient } from "./prisma-client.mjs";
import {
  ensure,
  filesUnder,
  fingerprint,
  progress,
  readIfPresent,
  root,
  runQuietly,
  writeAtomically,
} from "./workspace.mjs";

const STAMP = "dist/web.stamp";
const SOURCE_FOLDERS = ["app", "components", "lib", "prisma", "public"];
const ROOT_FILES =
  /^(next\.config|postcss\.config|proxy|instrumentation(-client)?|tsconfig|package|package-lock)\./;
const NOT_SERVED = /\.test\.tsx?$|^lib\/cli\/|^prisma\/migrations\//;

/** Next copies in any .env file, which may hold secrets, and an image library that the app does not use. */
const NOT_SHIPPED = /^(\.env[^/\\]*|node_modules[/\\](sharp|@img))$/;

/** @returns {string} */
function sourceFingerprint() {
  const sources = SOURCE_FOLDERS.flatMap(filesUnder).filter((file) => !NOT_SERVED.test(file));
  const settings = fs.readdirSync(root).filter((file) => ROOT_FILES.test(file));
  return fingerprint([...sources, ...settings.sort(), "scripts/build/web.mjs"]);
}

/**
 * Follows symbolic links, because `npm pack` would drop them.
 * @param {string} from
 * @param {string} to
 * @param {string} [inside] the place reached so far, relative to both
 * @returns {void}
 */
function copyTree(from, to, inside = "") {
  const source = path.join(from, inside);
  if (NOT_SHIPPED.test(inside) || !fs.existsSync(source)) return;
  if (!fs.statSync(source).isDirectory()) return fs.copyFileSync(source, path.join(to, inside));
  fs.mkdirSync(path.join(to, inside), { recursive: true });
  for (const name of fs.readdirSync(source)) copyTree(from, to, path.join(inside, name));
}

/** @returns {void} */
function build() {
  progress("Building the web app, which takes a minute or two. Later starts skip this…");
  const stamp = sourceFingerprint();
  const env = { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: "production", DC_DESK_DIST_DIR: ".next" };
  runQuietly(["node_modules/next/dist/bin/next", "build"], env, "The web app could not be built.");
  const web = path.join(root, "dist", "web");
  fs.rmSync(path.join(root, STAMP), { force: true });
  fs.rmSync(web, { recursive: true, force: true });
  copyTree(path.join(root, ".next", "standalone"), web);
  copyTree(path.join(root, ".next", "static"), path.join(web, ".next", "static"));
  copyTree(path.join(root, "public"), path.join(web, "public"));
  writeAtomically(STAMP, stamp);
}

/**
 * Brings dist/web, the server that `dc-desk start` runs and the package ships, up to date.
 * @returns {Promise<void>}
 */
export async function ensureWeb() {
  await ensurePrismaClient();
  await ensure("web", () => readIfPresent(STAMP) === sourceFingerprint(), build);
}
