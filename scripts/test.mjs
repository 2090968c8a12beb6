// Runs every test, from a fresh clone if need be, and ends with one line of totals.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { ensurePrismaClient } from "./build/prisma-client.mjs";
import { progress, readIfPresent, root } from "./build/workspace.mjs";

/** @typedef {{ succeeded: boolean, passed: number, failed: number, skipped: number }} Outcome */

const REPORT = path.join(root, "dist", "test-report.json");

/**
 * @param {string[]} args a test runner that writes its results to REPORT
 * @returns {{ succeeded: boolean, report: unknown }}
 */
function runTests(args) {
  fs.rmSync(REPORT, { force: true });
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT };
  const { status, signal } = spawnSync(process.execPath, args, { cwd: root, env, stdio: "inherit" });
  if (signal || status === 130) process.exit(130);
  return { succeeded: status === 0, report: JSON.parse(readIfPresent(REPORT) ?? "{}") };
}

/** @returns {Outcome} */
function runVitest() {
  progress("Unit, property and database tests…");
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${REPORT}`];
  const { succeeded, report } = runTests(["node_modules/vitest/vitest.mjs", "run", ...reporters]);
  const {
    numPassedTests: passed = 0,
    numFailedTests: failed = 0,
    numPendingTests: skipped = 0,
  } = /** @type {Record<string, number>} */ (report);
  return { succeeded, passed, failed, skipped };
}

/** @returns {Outcome} */
function runPlaywright() {
  progress("Browser and server tests…");
  const { succeeded, report } = runTests([
    "node_modules/@playwright/test/cli.js",
    "test",
    "--reporter=list,json",
  ]);
  const { stats = {} } = /** @type {{ stats?: Record<string, number> }} */ (report);
  const { expected: passed = 0, unexpected: failed = 0, skipped = 0 } = stats;
  return { succeeded, passed, failed, skipped };
}

await ensurePrismaClient();
// The build fills the moments in which Vitest waits. If it fails, the browser tests repeat it and say why.
const build = spawn(process.execPath, ["scripts/build.mjs", "web"], { cwd: root, stdio: "ignore" });
const vitest = runVitest();
await once(build, "exit");

const total = { passed: 0, failed: 0, skipped: 0 };
for (const { succeeded, passed, failed, skipped } of [vitest, runPlaywright()]) {
  total.passed += passed;
  // A runner can fail with no failed test: a file that does not load, or a build that breaks.
  total.failed += succeeded ? failed : Math.max(failed, 1);
  total.skipped += skipped;
}
console.log(`${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
process.exitCode = total.failed > 0 ? 1 : 0;
