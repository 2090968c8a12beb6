import fs from "node:fs";
import path from "node:path";
import { closeDb } from "@/lib/platform/db";
import { withConnection } from "@/lib/platform/postgres/connect";
import { runningUrl, startEmbeddedPostgres } from "@/lib/platform/postgres/embedded";
import { connectTo, send, until } from "@/test/support/client";
import { shiftedClock } from "@/test/support/clock-file";
import { startDesk, temporaryFolder, type Desk } from "@/test/support/desk";
import { at } from "@/test/support/scenario";
import { startSmtp } from "@/test/support/smtp";

/** None of them is Irish, and no two agree. */
const PLACES = [
  { TZ: "Pacific/Kiritimati", LANG: "tr_TR.UTF-8", LC_ALL: "tr_TR.UTF-8" },
  { TZ: "America/Los_Angeles", LANG: "de_DE.UTF-8", LC_ALL: "de_DE.UTF-8" },
];
const DATABASE_PLACE = { timezone: "Asia/Kolkata", datestyle: "German, DMY" };

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

/** Two live app processes on one Postgres, with a mail server, all on loopback and all started here. */
export async function startCluster() {
  const parent = temporaryFolder();
  const folder = path.join(parent, "database");
  const postgres = await startEmbeddedPostgres(folder, DATABASE_PLACE);
  const smtp = await startSmtp();
  const clock = shiftedClock(parent);
  await clock.setTime(at("2011-06-24 12:00").arrivedAt);
  const start = (index: number, port?: number) =>
    startDesk({
      mode: "live",
      clock,
      port,
      env: { ...PLACES[index], DATABASE_URL: postgres.url, SMTP_URL: smtp.url },
    });
  const apps: Desk[] = await Promise.all([start(0), start(1)]);
  await connectTo(postgres.url);

  return {
    databaseUrl: postgres.url,
    mail: smtp.received,
    lastWords: () => apps.map((app) => app.output().slice(-2500)).join("\n"),
    ports: apps.map(({ port }) => port),
    webPid: (index: number) => apps[index].webPid(),
    /** Irish time, as in "2011-06-27 09:00". */
    setTime: (when: string) => clock.setTime(at(when).arrivedAt),
    /** Kills a process and its web server outright, and starts them again. */
    async killApp(index: number) {
      const { port, webPid, stop } = apps[index];
      process.kill(webPid(), "SIGKILL");
      await stop("SIGKILL");
      apps[index] = await start(index, port);
    },
    /** The front lives on, and its own process starts another. */
    async killWebServer(index: number) {
      const { port, webPid } = apps[index];
      const killed = webPid();
      process.kill(killed, "SIGKILL");
      await until(
        "the web server is back",
        async () => webPid() !== killed && (await send(port, { path: "/api/ping" })).status === 200,
      );
    },
    /** Postgres then recovers from its write-ahead log, as after a power cut. */
    async killPostgres() {
      const pid = () => Number(fs.readFileSync(path.join(folder, "postmaster.pid"), "utf8").split("\n")[0]);
      const killed = pid();
      // An immediate shutdown ends every backend at once, with no checkpoint. SIGKILL would leave them running.
      process.kill(killed, "SIGQUIT");
      await until(
        "Postgres is back",
        async () => (await runningUrl(folder)) !== undefined && pid() !== killed,
      );
      await closeDb();
    },
    async dropDatabaseConnections() {
      await withConnection(postgres.url, (client) =>
        client.query(
          "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()",
        ),
      );
      await closeDb();
    },
    async stop() {
      await closeDb();
      await Promise.all(apps.map((app) => app.stop()));
      await Promise.all([postgres.stop(), smtp.stop()]);
      fs.rmSync(parent, { recursive: true, force: true });
    },
  };
}
