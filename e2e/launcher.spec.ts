import fs from "node:fs";
import path from "node:path";
import { freePort, probePort } from "@/lib/platform/ports";
import { siblingUrl, withConnection } from "@/lib/platform/postgres/connect";
import { runningUrl } from "@/lib/platform/postgres/embedded";
import { runCommand, startDesk, temporaryFolder, type Desk } from "@/test/support/desk";
import { expect, test } from "./support/test";

test.describe.configure({ mode: "serial" });

let desk: Desk;
let dataDir: string;

const start = async () => (desk = await startDesk({ mode: "live", dataDir, port: desk?.port }));
const health = () => fetch(`${desk.url}/api/health`).then(({ status }) => status, String);
const portState = () => probePort(desk.port, "127.0.0.1").then(() => "free", String);
const secret = () =>
  withConnection(
    desk.databaseUrl,
    async (client) => (await client.query('TABLE "Installation"')).rows[0].secret,
  );
const logLines = () =>
  desk
    .output()
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line));

async function expectNothingLeft() {
  await expect.poll(portState).toBe("free");
  await expect.poll(() => runningUrl(path.join(dataDir, "live"))).toBeUndefined();
}

test.beforeAll(async () => {
  dataDir = temporaryFolder();
  await start();
});

test.afterAll(async () => {
  await desk.stop();
  fs.rmSync(dataDir, { recursive: true });
});

test("health names the mode, and fails for as long as the database is away", async () => {
  expect(await (await fetch(`${desk.url}/api/health`)).json()).toEqual({ status: "ok", mode: "live" });
  await withConnection(siblingUrl(desk.databaseUrl, "postgres"), async (client) => {
    await client.query("ALTER DATABASE dc_desk ALLOW_CONNECTIONS false");
    await client.query("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = 'dc_desk'");
    await expect.poll(health).toBe(503);
    await client.query("ALTER DATABASE dc_desk ALLOW_CONNECTIONS true");
  });
  await expect.poll(health).toBe(200);
});

test("each request is logged with its id, and no secret is", async () => {
  const link = String(desk.setupLink);
  const response = await fetch(link);
  const requestId = response.headers.get("x-request-id");
  await expect
    .poll(() => logLines().find((line) => line.requestId === requestId))
    .toMatchObject({ level: "info", method: "GET", status: 200 });
  const logged = JSON.stringify(logLines());
  for (const hidden of [link.slice(-20), new URL(desk.databaseUrl).password, await secret()]) {
    expect(logged).not.toContain(hidden);
  }
});

test("a path with a broken escape is not found, rather than a server error", async () => {
  for (const path of ["/api/v1/%ZZ", "/api/v1/%E0%A4"])
    expect((await fetch(desk.url + path)).status).toBe(404);
});

test("a second start on the same data is refused, and the first carries on", async () => {
  const env = { DC_DESK_DATA_DIR: dataDir, PORT: String(await freePort()) };
  const { status, stderr } = await runCommand(["start", "--live"], env);
  expect(stderr).toContain(
    `already running on the data in ${path.join(dataDir, "live")} (process ${desk.pid})`,
  );
  expect(status).toBe(1);
  expect(await health()).toBe(200);
});

test("a backup of the running desk starts again in a new folder", async () => {
  const elsewhere = temporaryFolder();
  const file = path.join(elsewhere, "desk.backup");
  expect(await runCommand(["backup", file], { DC_DESK_DATA_DIR: dataDir })).toMatchObject({ status: 0 });
  expect(await runCommand(["restore", file], { DC_DESK_DATA_DIR: dataDir })).toMatchObject({ status: 1 });
  expect(await runCommand(["restore", file], { DC_DESK_DATA_DIR: elsewhere })).toMatchObject({ status: 0 });
  const copy = await startDesk({ mode: "live", dataDir: elsewhere });
  const { rows } = await withConnection(copy.databaseUrl, (client) => client.query('TABLE "Installation"'));
  await copy.stop();
  fs.rmSync(elsewhere, { recursive: true });
  expect(rows[0].secret).toBe(await secret());
});

test("a web server that dies is started again", async () => {
  const webPid = logLines().findLast((line) => line.requestId).pid;
  expect(webPid).not.toBe(desk.pid);
  process.kill(webPid, "SIGKILL");
  await expect.poll(desk.output).toContain("the web server stopped; starting it again");
  await expect.poll(health).toBe(200);
});

test("SIGTERM lets a request in progress finish, then stops everything; the next start keeps the data", async () => {
  const before = await secret();
  const [answer, stopped] = await withConnection(desk.databaseUrl, async (client) => {
    await client.query('BEGIN; LOCK "Installation"');
    const answer = health();
    const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = '"Installation"'::regclass`;
    await expect
      .poll(async () => (await client.query(waiting)).rowCount, { intervals: [20] })
      .toBeGreaterThan(0);
    const stopped = desk.stop("SIGTERM");
    await expect.poll(portState, { intervals: [20] }).toBe("free");
    await client.query("COMMIT");
    return [answer, stopped] as const;
  });
  expect(await answer).toBe(200);
  expect(await stopped).toMatchObject({ status: 0, stdout: expect.stringContaining("DC Desk has stopped.") });
  await expectNothingLeft();
  await start();
  expect(await secret()).toBe(before);
});

test("SIGKILL leaves no web server or database behind, and the next start works", async () => {
  await desk.stop("SIGKILL");
  await expectNothingLeft();
  await start();
  expect(await health()).toBe(200);
});
