// Usage: npm run check:install -- [tarball] [git]. The git install is of the last commit.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { packagePath } from "@/lib/platform/package-root";
import { freePort } from "@/lib/platform/ports";
import { runningUrl } from "@/lib/platform/postgres/embedded";
import manifest from "@/package.json";
import { temporaryFolder, userEnvironment } from "@/test/support/desk";
import { exerciseDesk, queryOne } from "./exercise-desk";

/** What to give to `npm install`. */
const SOURCES: Record<string, (scratch: string) => string> = {
  tarball(scratch) {
    run(packagePath(), "npm", ["pack", "--loglevel=error", "--pack-destination", scratch]);
    return path.join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  },
  git: () => `git+${pathToFileURL(packagePath()).href}`,
};

function run(cwd: string, command: string, args: string[], settings = {}) {
  const env = userEnvironment(settings);
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function checkCommands(folder: string) {
  const dcDesk = (...args: string[]) => run(folder, "npx", ["--no", "--", "dc-desk", ...args]);
  expect(dcDesk("--version")).toBe(`${manifest.version}\n`);
  expect(dcDesk("--help")).toContain("Usage: dc-desk");
  // 15% of 1,000 MWh at €112.34, from the worked example in section 8 of the Subscription Rules.
  const cover = { baselinePrices: { peak: { "2011-Q4": "112.34" } }, mwh: { peak: { "2011-Q4": "1000" } } };
  fs.writeFileSync(path.join(folder, "cover.json"), JSON.stringify(cover));
  expect(JSON.parse(dcDesk("calc", "cover", "cover.json")).total).toBe("16851.00");
}

async function withSample<T>(
  folder: string,
  dataDir: string,
  work: (url: string, databaseUrl: string) => Promise<T>,
) {
  const port = await freePort();
  const env = userEnvironment({ PORT: String(port), DC_DESK_DATA_DIR: dataDir, DC_DESK_LOG_LEVEL: "warn" });
  const npx = spawn("npx", ["--no", "--", "dc-desk", "start"], {
    cwd: folder,
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  // The pipe closes only when the desk and its web server have ended too.
  const closed = once(npx, "close");
  let output = "";
  npx.stdout.on("data", (text) => (output += text));
  try {
    await expect
      .poll(() => npx.exitCode !== null || output.includes("is ready"), { timeout: 180_000 })
      .toBe(true);
    expect(npx.exitCode).toBeNull();
    return await work(`http://localhost:${port}`, String(await runningUrl(path.join(dataDir, "sample"))));
  } finally {
    npx.kill("SIGTERM");
    await closed;
    console.log(output);
  }
}

async function checkInstall(source: string, scratch: string) {
  const folder = path.join(scratch, "empty folder");
  const dataDir = path.join(scratch, "data");
  const countQuotes = (_url: string, databaseUrl: string) =>
    queryOne(databaseUrl, 'SELECT count(*) FROM "Quote"');
  function installAfresh() {
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(folder);
    // npm 12 refuses a git address without this.
    const allowGit = source.startsWith("git+") ? ["--allow-git=all"] : [];
    run(folder, "npm", [
      "install",
      "--prefix",
      ".",
      "--loglevel=error",
      "--no-audit",
      "--no-fund",
      ...allowGit,
      source,
    ]);
  }

  installAfresh();
  checkCommands(folder);
  const quotes = await withSample(folder, dataDir, async (url, databaseUrl) => {
    await exerciseDesk(url, databaseUrl);
    return countQuotes(url, databaseUrl);
  });
  for (const args of [["verify"], ["backup", "desk.backup"]]) {
    run(folder, "npx", ["--no", "--", "dc-desk", ...args], { DC_DESK_DATA_DIR: dataDir });
  }
  // From git that would be a second build, and where data lives does not depend on the source.
  if (source.startsWith("git+")) return;
  installAfresh();
  expect(await withSample(folder, dataDir, countQuotes), "installing again keeps the data").toEqual(quotes);
}

const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(SOURCES)) {
  if (!SOURCES[name]) throw new Error(`Give "tarball" or "git", not "${name}".`);
  const scratch = temporaryFolder();
  try {
    await checkInstall(SOURCES[name](scratch), scratch);
    console.log(`The ${name} install works.`);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
