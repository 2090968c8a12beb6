import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium, type LaunchOptions } from "@playwright/test";

const MODULES = path.join(import.meta.dirname, "..", "..", "node_modules");
const BROWSER_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** A name on PATH may be a stub that only says how to install the browser, or may lack its libraries. */
function runs(executable: string): boolean {
  return existsSync(executable) && spawnSync(executable, ["--version"], { timeout: 30_000 }).status === 0;
}

function onPath(): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return BROWSER_NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(runs);
}

/** The package would unpack into the shared temporary folder, where one user's copy locks out the next. */
function unpackBundledChromium(): string {
  const folder = path.join(MODULES, ".cache", "chromium");
  if (existsSync(folder)) return folder;
  const unpack = (name: string) =>
    brotliDecompressSync(readFileSync(path.join(MODULES, "@sparticuz", "chromium", "bin", `${name}.br`)));
  mkdirSync(path.dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  writeFileSync(path.join(draft, "chromium"), unpack("chromium"), { mode: 0o755 });
  for (const archive of ["swiftshader.tar", "al2023.tar"]) {
    execFileSync("tar", ["-x", "-C", draft], { input: unpack(archive) });
  }
  const fonts = path.join(MODULES, "dejavu-fonts-ttf", "ttf");
  writeFileSync(
    path.join(draft, "fonts.conf"),
    `<fontconfig><dir>${fonts}</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
  );
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}

function bundledChromium(): LaunchOptions {
  const folder = unpackBundledChromium();
  const executablePath = path.join(folder, "chromium");
  // A bare system has neither the browser's libraries nor any font.
  const libraries = runs(executablePath) ? {} : { LD_LIBRARY_PATH: path.join(folder, "lib") };
  const fonts = existsSync("/etc/fonts/fonts.conf") ? {} : { FONTCONFIG_PATH: folder };
  return { executablePath, env: { ...process.env, ...libraries, ...fonts } };
}

function findChromium(): LaunchOptions {
  if (process.env.CHROMIUM_PATH) return { executablePath: process.env.CHROMIUM_PATH };
  if (process.platform === "linux" && process.arch === "x64") return bundledChromium();
  const found = onPath();
  if (found) return { executablePath: found };
  if (existsSync(chromium.executablePath())) return { executablePath: chromium.executablePath() };
  const playwright = path.join(MODULES, "@playwright", "test", "cli.js");
  execFileSync(process.execPath, [playwright, "install", "--no-shell", "chromium"], { stdio: "inherit" });
  return { executablePath: chromium.executablePath() };
}

/**
 * The Chromium named by CHROMIUM_PATH; else the headless shell that we bring for Linux x64, which is quicker
 * than a whole browser; else one on PATH, or Playwright's.
 */
export function browserLaunchOptions(): LaunchOptions {
  // A test leaves a page too soon for optimised code to repay its compiling, and no core is spare for it.
  const engine = "--js-flags=--no-maglev --no-turbofan --single-threaded";
  return { ...findChromium(), args: ["--disable-gpu", "--disable-quic", engine] };
}
