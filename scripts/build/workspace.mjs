// What every build step needs. It imports nothing from node_modules, which may not exist yet.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const root = path.join(import.meta.dirname, "..", "..");

/**
 * Progress goes to standard error, because standard output may be carrying a command's JSON.
 * @param {string} message
 * @returns {void}
 */
export function progress(message) {
  process.stderr.write(`${message}\n`);
}

/**
 * Ends the script. The tool that failed has already said why.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  progress(message);
  process.exit(1);
}

/**
 * Runs a Node script from the root. Its output is shown only if it fails.
 * @param {string[]} args
 * @param {Record<string, string>} env
 * @param {string} failure what to say after that output
 * @returns {void}
 */
export function runQuietly(args, env, failure) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: root,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 64 * 1024 * 1024,
  });
  if (status !== 0) fail(`${stdout}${stderr}\n${failure}`);
}

/**
 * @param {string} file relative to the root
 * @returns {string | undefined}
 */
export function readIfPresent(file) {
  const location = path.resolve(root, file);
  return fs.existsSync(location) ? fs.readFileSync(location, "utf8") : undefined;
}

/**
 * A reader sees the old contents or the new, never a part.
 * @param {string} file relative to the root
 * @param {string | Uint8Array} contents
 * @returns {void}
 */
export function writeAtomically(file, contents) {
  const location = path.resolve(root, file);
  fs.mkdirSync(path.dirname(location), { recursive: true });
  fs.writeFileSync(`${location}.${process.pid}`, contents);
  fs.renameSync(`${location}.${process.pid}`, location);
}

/**
 * @param {string} folder relative to the root
 * @returns {string[]} the files at any depth, relative to the root, sorted
 */
export function filesUnder(folder) {
  if (!fs.existsSync(path.join(root, folder))) return [];
  return fs
    .readdirSync(path.join(root, folder), { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`],
    )
    .sort();
}

/**
 * @param {string[]} files relative to the root
 * @returns {string} a hash that changes when one of them is changed, renamed or removed
 */
export function fingerprint(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file}\0${readIfPresent(file) ?? "absent"}\0`);
  return hash.digest("hex");
}

/**
 * @param {string} lockFile
 * @returns {boolean}
 */
function isAbandoned(lockFile) {
  try {
    const holder = Number(fs.readFileSync(lockFile, "utf8"));
    // A process id can be used again, so age counts too. An empty file is one that is being written.
    if (new Date().getTime() - fs.statSync(lockFile).mtimeMs > (holder ? 30 * 60_000 : 5_000)) return true;
    if (holder) process.kill(holder, 0);
    return holder === process.pid;
  } catch (error) {
    return error instanceof Error && "code" in error && error.code === "ESRCH";
  }
}

/**
 * Runs `make` unless `isCurrent`. Commands that start together take turns, and only the first does the work.
 * @param {string} name
 * @param {() => boolean} isCurrent
 * @param {() => void | Promise<void>} make
 * @returns {Promise<void>}
 */
export async function ensure(name, isCurrent, make) {
  if (isCurrent()) return;
  const lockFile = path.join(root, "dist", `${name}.lock`);
  fs.mkdirSync(path.dirname(lockFile), { recursive: true });
  for (let attempt = 0; ; attempt++) {
    try {
      fs.writeFileSync(lockFile, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if (!(error instanceof Error && "code" in error && error.code === "EEXIST")) throw error;
    }
    if (attempt === 25) progress(`Waiting for another command, which holds ${lockFile}…`);
    if (isAbandoned(lockFile)) fs.rmSync(lockFile, { force: true });
    else await sleep(200);
  }
  try {
    if (!isCurrent()) await make();
  } finally {
    fs.rmSync(lockFile, { force: true });
  }
}
