import { spawnSync } from "node:child_process";
import { ensure, fail, progress, readIfPresent, root } from "./workspace.mjs";

/** @typedef {{ version?: string, optional?: boolean, devOptional?: boolean }} LockedPackage */

/**
 * @param {string} lockFile
 * @returns {Record<string, LockedPackage>} by folder
 */
function packagesIn(lockFile) {
  /** @type {unknown} */
  const lock = JSON.parse(readIfPresent(lockFile) ?? '{"packages":{}}');
  return /** @type {{ packages: Record<string, LockedPackage> }} */ (lock).packages;
}

/**
 * npm writes its list of what it installed last of all, so an interrupted install does not pass.
 * @returns {boolean}
 */
function isInstalled() {
  const installed = packagesIn("node_modules/.package-lock.json");
  const wanted = Object.entries(packagesIn("package-lock.json")).filter(
    ([folder, { optional, devOptional }]) => folder !== "" && !optional && !devOptional,
  );
  return wanted.length > 0 && wanted.every(([folder, { version }]) => installed[folder]?.version === version);
}

/** @returns {void} */
function install() {
  progress("Installing dependencies…");
  // No dependency needs its install script, and some of those scripts download from outside the registry.
  // The last flags undo settings that an enclosing `npm pack --dry-run` or `npm install -g` hands down.
  const command =
    "npm install --no-save --include=dev --ignore-scripts --loglevel=error --no-dry-run --no-global";
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0)
    fail("The dependencies could not be installed. Check the connection to the npm registry.");
}

/** @returns {Promise<void>} */
export function ensureDependencies() {
  return ensure("dependencies", isInstalled, install);
}
