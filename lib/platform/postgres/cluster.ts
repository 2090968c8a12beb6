import { spawnSync, type SpawnOptions } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { errorCode, SetupError } from "../setup-error";
import { embeddedVersion, postgresProgram, UNPRIVILEGED } from "./binaries";

const USER = "dc_desk";
const PASSWORD_FILE = "dc-desk-password";

/**
 * How to run a Postgres program on the cluster in `folder`. Under root, the folder may lie inside
 * one that `nobody` cannot enter. Naming it as the working directory gives Postgres that one folder
 * without our opening up the folders above it.
 */
export function clusterAccess(folder: string): { dataArgs: string[]; options: SpawnOptions } {
  return {
    dataArgs: ["-D", UNPRIVILEGED && process.platform === "linux" ? "/proc/self/cwd" : folder],
    options: {
      ...UNPRIVILEGED,
      cwd: folder,
      // The user's own PGPORT or PGDATA must not steer this server.
      env: {
        NODE_ENV: "production",
        PATH: process.env.PATH,
        SystemRoot: process.env.SystemRoot,
        LC_ALL: "C",
      },
    },
  };
}

export function clusterExists(folder: string): boolean {
  return fs.existsSync(path.join(folder, PASSWORD_FILE));
}

/** Postgres cannot open another major version's files. A backup can cross between them. */
export function requireSameMajorVersion(folder: string): void {
  const stored = fs.readFileSync(path.join(folder, "PG_VERSION"), "utf8").trim();
  const [ours] = embeddedVersion().split(".");
  if (stored === ours) return;
  throw new SetupError(
    `The data in ${folder} was written by Postgres ${stored}, and this version of DC Desk has Postgres ${ours}. Nothing was changed. Run "dc-desk backup FILE" with the version of DC Desk that wrote it. Then set DC_DESK_DATA_DIR to a new folder, and run "dc-desk restore FILE" with this one.`,
  );
}

function runOn(folder: string, program: "initdb" | "postgres", args: string[], input?: string): void {
  const { dataArgs, options } = clusterAccess(folder);
  // Postgres takes --single only as its first argument.
  const ordered = [...args.slice(0, 1), ...dataArgs, ...args.slice(1)];
  const result = spawnSync(postgresProgram(program), ordered, { ...options, input, encoding: "utf8" });
  if (result.status === 0) return;
  throw new SetupError(
    `The embedded database could not be created: ${result.error?.message ?? result.stderr.trim()}\nSet DATABASE_URL to use your own Postgres instead.`,
  );
}

function makeDraftFolder(folder: string): string {
  try {
    fs.mkdirSync(path.dirname(folder), { recursive: true });
    return fs.mkdtempSync(`${folder}-new-`);
  } catch (cause) {
    throw new SetupError(
      `Cannot write to ${path.dirname(folder)} (${errorCode(cause)}). Set DC_DESK_DATA_DIR to a folder that you can write to.`,
      { cause },
    );
  }
}

/** Made under another name and then renamed, so an interrupted first start leaves no half-made cluster. */
export function createCluster(folder: string): void {
  const draft = makeDraftFolder(folder);
  try {
    if (UNPRIVILEGED) fs.chownSync(draft, UNPRIVILEGED.uid, UNPRIVILEGED.gid);
    // The locale is spelt out because an unset LANG would silently give SQL_ASCII.
    const locale = ["--encoding=UTF8", "--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
    runOn(draft, "initdb", [`--username=${USER}`, "--auth=reject", ...locale]);
    const password = randomBytes(24).toString("hex");
    const setUp = `ALTER ROLE ${USER} PASSWORD '${password}';\nCREATE DATABASE dc_desk;\n`;
    runOn(
      draft,
      "postgres",
      ["--single", "-c", "exit_on_error=on", "-c", "log_min_error_statement=panic", "postgres"],
      setUp,
    );
    fs.writeFileSync(path.join(draft, "pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n", {
      flush: true,
    });
    fs.writeFileSync(path.join(draft, PASSWORD_FILE), password, { mode: 0o600, flush: true });
    if (!clusterExists(folder)) fs.renameSync(draft, folder);
  } catch (error) {
    if (errorCode(error) !== "ENOTEMPTY") throw error;
    throw new SetupError(
      `${folder} holds files that are not a DC Desk database. Set DC_DESK_DATA_DIR to another folder.`,
    );
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

export function clusterUrl(folder: string, port: number): string {
  const password = fs.readFileSync(path.join(folder, PASSWORD_FILE), "utf8");
  return `postgresql://${USER}:${password}@127.0.0.1:${port}/dc_desk`;
}
