import { spawn, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { config } from "@/lib/platform/config";
import { WEB_HOST } from "@/lib/platform/front/front";
import { log } from "@/lib/platform/log";
import { isCheckout, packagePath } from "@/lib/platform/package-root";
import { freePort } from "@/lib/platform/ports";
import { STAMP_SETTING } from "@/lib/platform/request-context";
import { SetupError } from "@/lib/platform/setup-error";

export interface WebOptions {
  isDev: boolean;
  /** Aborted when the desk is asked to stop. */
  signal: AbortSignal;
}

export interface WebServer {
  /** Its name is secret, so that only the front can give a request its time. */
  stampHeader: string;
  /** Tells `listener` the private port now and whenever it changes: null while the server is down. */
  followPort: (listener: (port: number | null) => void) => void;
  /** Rejects if the server dies and cannot be started again. */
  finished: Promise<void>;
  stop: () => Promise<void>;
}

// Left alone, V8 lets the heap grow to four times what is in use on a machine with much memory.
export const HEAP_FLAG = "--heap-growing-percent=30";
const STOP_GRACE_MS = 8_000;
const START_PATIENCE_MS = 180_000;

function hasEnded(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null;
}

async function ending(child: ChildProcess): Promise<void> {
  if (!hasEnded(child)) await new Promise((resolve) => child.once("exit", resolve));
}

/** Requests in progress get a few seconds to finish. */
async function end(child: ChildProcess): Promise<void> {
  child.kill("SIGTERM");
  const timer = setTimeout(() => child.kill("SIGKILL"), STOP_GRACE_MS);
  await ending(child);
  clearTimeout(timer);
}

/** In a checkout, builds the web app if its source has changed. */
export async function buildWeb(signal: AbortSignal): Promise<void> {
  if (!isCheckout()) return;
  const child = spawn(process.execPath, [packagePath("scripts", "build.mjs"), "web"], { stdio: "inherit" });
  signal.addEventListener("abort", () => child.kill());
  await ending(child);
  if (child.exitCode !== 0) throw new SetupError("DC Desk did not start.");
}

function spawnNext(isDev: boolean, port: number, stampHeader: string): ChildProcess {
  const { publicUrl } = config();
  const program = isDev
    ? [packagePath("node_modules", "next", "dist", "bin", "next"), "dev", "--hostname", WEB_HOST]
    : [HEAP_FLAG, packagePath("dist", "web", "server.js")];
  const preload = pathToFileURL(packagePath("bin", "web-preload.mjs")).href;
  return spawn(process.execPath, ["--import", preload, ...program], {
    cwd: packagePath(),
    stdio: ["ignore", "inherit", "inherit", "ipc"],
    env: {
      ...process.env,
      NODE_ENV: isDev ? "development" : "production",
      PORT: String(port),
      HOSTNAME: WEB_HOST,
      DC_DESK_PUBLIC_URL: publicUrl,
      [STAMP_SETTING]: stampHeader,
      NEXTAUTH_URL: publicUrl,
      NEXT_TELEMETRY_DISABLED: "1",
      // As good as for ever, so that the front never sends a request down a connection that is being closed.
      KEEP_ALIVE_TIMEOUT: "2000000000",
    },
  });
}

function healthStatus(port: number, signal: AbortSignal): Promise<number | undefined> {
  return new Promise((resolve) => {
    get({ host: WEB_HOST, port, path: "/api/health", agent: false, signal }, (response) => {
      resolve(response.resume().statusCode);
    }).on("error", () => resolve(undefined));
  });
}

async function launch(
  options: WebOptions,
  stampHeader: string,
): Promise<{ child: ChildProcess; port: number }> {
  const port = await freePort();
  const child = spawnNext(options.isDev, port, stampHeader);
  const signal = AbortSignal.any([options.signal, AbortSignal.timeout(START_PATIENCE_MS)]);
  while (!hasEnded(child) && !signal.aborted) {
    const status = await healthStatus(port, signal);
    // A development server shows its errors in the browser, so any answer will do.
    if (status === 200 || (options.isDev && status !== undefined)) return { child, port };
    await sleep(status === undefined ? 50 : 1_000);
  }
  await end(child);
  throw new SetupError("The web server did not start. The lines above say why.");
}

/** Runs Next in a process of its own, so that letters and mail never hold up an election, and restarts it if it dies. */
export async function startWebServer(options: WebOptions): Promise<WebServer> {
  const stampHeader = `x-arrived-${randomUUID()}`;
  let { child, port } = await launch(options, stampHeader);
  let tell: (port: number | null) => void = () => undefined;
  const stopped = new AbortController();
  const signal = AbortSignal.any([options.signal, stopped.signal]);

  async function supervise(): Promise<void> {
    for (;;) {
      await ending(child);
      tell(null);
      // Ctrl-C reaches both processes, and the child may act on it first.
      if (!signal.aborted) await sleep(200);
      if (signal.aborted) return;
      log.error(
        { exitCode: child.exitCode, signal: child.signalCode },
        "the web server stopped; starting it again",
      );
      ({ child, port } = await launch({ ...options, signal }, stampHeader));
      tell(port);
    }
  }

  const finished = supervise();
  return {
    stampHeader,
    followPort(listener) {
      tell = listener;
      tell(hasEnded(child) ? null : port);
    },
    finished,
    async stop() {
      stopped.abort();
      await end(child);
      await finished.catch(() => end(child));
    },
  };
}
