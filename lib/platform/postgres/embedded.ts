import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../log";
import { freePort } from "../ports";
import { errorCode, SetupError } from "../setup-error";
import { postgresProgram } from "./binaries";
import { clusterAccess, clusterExists, clusterUrl, createCluster, requireSameMajorVersion } from "./cluster";
import { withConnection } from "./connect";

export interface EmbeddedPostgres {
  url: string;
  stop: () => Promise<void>;
}

interface Server {
  exited: Promise<unknown>;
  stop: () => Promise<void>;
}

const OWNER_FILE = "dc-desk-owner.pid";
const LOG_FILE = "postgres.log";
const MAX_LOG_BYTES = 10_000_000;
const PATIENCE_MS = 60_000;
const CLIENT_GRACE_MS = 1_000;

function readLines(folder: string, name: string): string[] {
  try {
    return fs.readFileSync(path.join(folder, name), "utf8").trimEnd().split("\n");
  } catch (error) {
    if (errorCode(error) === "ENOENT") return [];
    throw error;
  }
}

function isAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** "busy" is a server that is starting, recovering or stopping. */
async function probe(url: string): Promise<"up" | "busy" | "down"> {
  try {
    return await withConnection(url, () => Promise.resolve("up" as const));
  } catch (error) {
    return error instanceof Error && errorCode(error.cause) === "57P03" ? "busy" : "down";
  }
}

/** The address of the cluster's server, if one is running. A process id may have been reused, so only a connection counts. */
export async function runningUrl(folder: string): Promise<string | undefined> {
  const deadline = performance.now() + PATIENCE_MS;
  while (clusterExists(folder) && performance.now() < deadline) {
    const port = Number(readLines(folder, "postmaster.pid")[3]);
    if (!port) break;
    const url = clusterUrl(folder, port);
    const state = await probe(url);
    if (state !== "busy") return state === "up" ? url : undefined;
    await sleep(100);
  }
  return undefined;
}

function fastShutdown(folder: string, wait: "--wait" | "--no-wait"): void {
  const { dataArgs, options } = clusterAccess(folder);
  spawnSync(postgresProgram("pg_ctl"), ["stop", ...dataArgs, "--mode=fast", wait], options);
}

/**
 * Stops Postgres if this process is killed outright: the shell's `read` returns when our end of its
 * pipe closes. Windows ends a process's children by itself.
 */
function guard(server: ChildProcess): void {
  if (process.platform === "win32" || server.pid === undefined) return;
  const shell = spawn("/bin/sh", ["-c", `read -r released || kill -INT ${server.pid}`], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  shell.stdin.on("error", () => undefined);
  server.once("exit", () => shell.stdin.end("\n"));
}

function spawnServer(folder: string, settings: Record<string, string>): ChildProcess {
  const { dataArgs, options } = clusterAccess(folder);
  const logFile = path.join(folder, LOG_FILE);
  const isLarge = (fs.statSync(logFile, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES;
  const output = fs.openSync(logFile, isLarge ? "w" : "a");
  const args = Object.entries(settings).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  // Detached from the terminal, or Ctrl-C would stop the database under requests still being served.
  const server = spawn(postgresProgram("postgres"), [...dataArgs, ...args], {
    ...options,
    detached: process.platform !== "win32",
    stdio: ["ignore", output, output],
  });
  fs.closeSync(output);
  guard(server);
  return server;
}

/** Postgres trusts its lock file whenever some process has the id in it. Its shared memory still keeps a second server out. */
function removeStaleLock(folder: string): void {
  const lockFile = path.join(folder, "postmaster.pid");
  const writtenMs = fs.statSync(lockFile, { throwIfNoEntry: false })?.mtimeMs;
  if (writtenMs !== undefined && new Date().getTime() - writtenMs > 3_000)
    fs.rmSync(lockFile, { force: true });
}

async function tryToLaunch(
  folder: string,
  port: number,
  extra: Record<string, string>,
): Promise<Server | undefined> {
  const server = spawnServer(folder, {
    listen_addresses: "127.0.0.1",
    port: String(port),
    unix_socket_directories: "",
    timezone: "UTC",
    log_timezone: "UTC",
    // A failed statement and its details can hold a supplier's figures.
    log_min_error_statement: "panic",
    log_error_verbosity: "terse",
    log_checkpoints: "off",
    ...extra,
  });
  const exited = new Promise((resolve) => server.once("exit", resolve).once("error", resolve));
  const isRunning = (): boolean => server.exitCode === null && server.signalCode === null;
  const stop = async (): Promise<void> => {
    // SIGTERM waits for clients, so that a pool which is still saying goodbye is not cut off.
    if (process.platform !== "win32") server.kill("SIGTERM");
    const timer = setTimeout(() => fastShutdown(folder, "--no-wait"), CLIENT_GRACE_MS);
    await exited;
    clearTimeout(timer);
  };
  while (isRunning()) {
    if ((await probe(clusterUrl(folder, port))) === "up") return { exited, stop };
    await sleep(30);
  }
  return undefined;
}

async function clearTheWay(folder: string): Promise<void> {
  if (await runningUrl(folder)) {
    const owner = Number(readLines(folder, OWNER_FILE)[0]);
    if (owner !== process.pid && isAlive(owner)) {
      throw new SetupError(
        `DC Desk is already running on the data in ${folder} (process ${owner}). Stop it first, or set DC_DESK_DATA_DIR to another folder.`,
      );
    }
    fastShutdown(folder, "--wait");
  }
  removeStaleLock(folder);
}

/** Tries for a while, because the processes of a server that was killed take a moment to let go. */
async function launch(folder: string, port: number, settings: Record<string, string>): Promise<Server> {
  for (let attempt = 0; attempt < 20; attempt++) {
    await clearTheWay(folder);
    const server = await tryToLaunch(folder, port, settings);
    if (server) {
      fs.writeFileSync(path.join(folder, OWNER_FILE), String(process.pid));
      return server;
    }
    await sleep(500);
  }
  const lastWords = readLines(folder, LOG_FILE).slice(-3).join("\n");
  throw new SetupError(`The embedded database in ${folder} did not start:\n${lastWords}`);
}

/** Runs Postgres on loopback, creating the cluster if need be. If it dies, it is started again at the same address. */
export async function startEmbeddedPostgres(
  folder: string,
  settings: Record<string, string> = {},
): Promise<EmbeddedPostgres> {
  if (!clusterExists(folder)) createCluster(folder);
  requireSameMajorVersion(folder);
  const port = await freePort();
  let server = await launch(folder, port, settings);
  let isStopping = false;

  async function supervise(): Promise<void> {
    await server.exited;
    while (!isStopping) {
      log.error({ logFile: path.join(folder, LOG_FILE) }, "the embedded database stopped; starting it again");
      try {
        server = await launch(folder, port, settings);
        await (isStopping ? server.stop() : server.exited);
      } catch (err) {
        log.error({ err }, "the embedded database did not start");
        await sleep(5_000);
      }
    }
  }

  const supervision = supervise();
  return {
    url: clusterUrl(folder, port),
    async stop() {
      isStopping = true;
      await server.stop();
      await supervision;
    },
  };
}
