import { spawn } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { packagePath } from "@/lib/platform/package-root";
import { freePort } from "@/lib/platform/ports";
import { runningUrl } from "@/lib/platform/postgres/embedded";
import { shiftedClock, type ShiftedClock } from "./clock-file";

export interface DeskOptions {
  mode?: "sample" | "live";
  /** Settings for the server, such as SMTP_URL, DATABASE_URL or TZ. */
  env?: Record<string, string>;
  /** Where a live desk's clock starts. Choose a time to come: a session issued in the past has expired. */
  time?: string | Date;
  /** In place of `time`, a clock that is already set. */
  clock?: ShiftedClock;
  /** Give these to start again where another desk left off. The folder is then yours to remove. */
  dataDir?: string;
  port?: number;
}

export type Desk = Awaited<ReturnType<typeof startDesk>>;

const SETTINGS =
  /^(DC_DESK_.*|DATABASE_URL|SMTP_URL|PORT|NEXTAUTH_.*|NODE_ENV|npm_(lifecycle_.*|config_live|config_local_prefix))$/;

export function temporaryFolder() {
  return fs.mkdtempSync(path.join(tmpdir(), "dc-desk-test-"));
}

/** The developer's own settings are left out, so that no test touches their data. */
export function userEnvironment(settings: Record<string, string>) {
  const inherited = Object.entries(process.env).filter(([name]) => !SETTINGS.test(name));
  return { ...Object.fromEntries(inherited), ...settings } as NodeJS.ProcessEnv;
}

function spawnCommand(args: string[], env: Record<string, string>) {
  // The command stops when the IPC channel closes, so it never outlives the test.
  const child = spawn(process.execPath, [packagePath("bin", "dc-desk.mjs"), ...args], {
    env: userEnvironment(env),
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  const printed = { stdout: "", stderr: "" };
  child.stdout?.setEncoding("utf8").on("data", (text) => (printed.stdout += text));
  child.stderr?.setEncoding("utf8").on("data", (text) => (printed.stderr += text));
  const finished = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
    child.once("close", (status) => resolve({ status, ...printed })),
  );
  return { child, printed, finished };
}

export function runCommand(args: string[], env: Record<string, string> = {}) {
  return spawnCommand(args, env).finished;
}

/** Starts `dc-desk start` on a free loopback port, with a database of its own unless told otherwise. */
export async function startDesk({ mode = "sample", env = {}, time, ...options }: DeskOptions = {}) {
  const folder = temporaryFolder();
  const dataDir = options.dataDir ?? folder;
  const port = options.port ?? (await freePort());
  const clock = options.clock ?? shiftedClock(folder);
  if (!options.clock) await clock.setTime(time ?? new Date());

  const devFolder = process.env.DC_DESK_TEST_DEV;
  const preload = pathToFileURL(packagePath("test", "support", "shifted-clock.mjs")).href;
  const { child, printed, finished } = spawnCommand(
    ["start", ...(mode === "live" ? ["--live"] : []), ...(devFolder ? ["--dev"] : [])],
    {
      PORT: String(port),
      DC_DESK_DATA_DIR: dataDir,
      DC_DESK_TEST_CLOCK_FILE: clock.file,
      // Nothing listens there, so no test reaches the real ECB by accident.
      DC_DESK_ECB_URL: `http://127.0.0.1:${await freePort()}/`,
      ...(devFolder && { DC_DESK_DIST_DIR: devFolder }),
      ...env,
      NODE_OPTIONS: `${env.NODE_OPTIONS ?? ""} --import=${preload}`,
    },
  );
  const output = () => printed.stdout + printed.stderr;

  async function stop(signal: NodeJS.Signals = "SIGTERM") {
    child.kill(signal);
    const result = await finished;
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    return result;
  }

  while (!printed.stdout.includes("Press Ctrl-C")) {
    if (child.exitCode !== null || child.signalCode !== null) {
      await stop();
      throw new Error(`The desk did not start:\n${output()}`);
    }
    await sleep(50);
  }
  return {
    url: `http://localhost:${port}`,
    port,
    dataDir,
    databaseUrl: env.DATABASE_URL ?? String(await runningUrl(path.join(dataDir, mode))),
    /** The process of `dc-desk start`. The web server and Postgres are its children. */
    pid: Number(child.pid),
    /** The web server's process, as it names itself in the log. */
    webPid: () => Number([...output().matchAll(/"pid":(\d+)[^\n]*"msg":"web server started"/g)].at(-1)?.[1]),
    /** Its private port, behind the front. */
    webPort: () => Number([...output().matchAll(/"port":(\d+),"msg":"web server started"/g)].at(-1)?.[1]),
    /** The printed link that creates a live desk's first administrator. */
    setupLink: /one-time link: (\S+)/.exec(printed.stdout)?.[1],
    output,
    setTime: clock.setTime,
    /** The time by this desk's machine. */
    nowMs: clock.nowMs,
    stop,
  };
}
