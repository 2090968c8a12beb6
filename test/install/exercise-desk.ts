import { expect, request, type APIRequestContext } from "@playwright/test";
import { postSignIn } from "@/e2e/support/sign-in";
import { withConnection } from "@/lib/platform/postgres/connect";

const PATIENCE = { timeout: 120_000 };

export function queryOne(databaseUrl: string, sql: string) {
  return withConnection(databaseUrl, async (client) => (await client.query(sql)).rows[0]);
}

/** Invented prices, for enough past days that the file is read by a job rather than in the request. */
function longFuelFile() {
  const days = Array.from({ length: 3650 }, (_, day) => new Date(Date.UTC(2001, 0, 1 + day)))
    .filter((date) => ![0, 6].includes(date.getUTCDay()))
    .map((date) => date.toISOString().slice(0, 10));
  const rows = days.flatMap((date) => [`${date},Gas,Q4 2011,60.00,,`, `${date},Coal,Q4 2011,,120.00,121.00`]);
  return Buffer.from(["Date,Fuel,Contract,Settle,Bid,Ask", ...rows].join("\n"));
}

async function checkUpload(api: APIRequestContext) {
  const files = { name: "fuel.csv", mimeType: "text/csv", buffer: longFuelFile() };
  const started = await (await api.post("/api/uploads", { multipart: { kind: "quotes", files } })).json();
  const data = { uploadId: started.id };
  const upload = async () => (await api.post("/api/commands/getUpload", { data })).json();
  await expect.poll(upload, PATIENCE).toMatchObject({ status: "ready" });
  await api.post("/api/commands/storeUpload", { data });
  await expect.poll(upload, PATIENCE).toMatchObject({ status: "stored" });
}

async function checkPageAndAssets(api: APIRequestContext) {
  const page = await api.get("/desk", { maxRedirects: 0 });
  expect(page.status()).toBe(200);
  const assets = new Set((await page.text()).match(/\/_next\/static\/[^"\\]+\.(js|css)/g));
  expect(assets.size).toBeGreaterThan(1);
  for (const asset of assets) expect((await api.get(asset)).status(), asset).toBe(200);
}

/** Touches each part of a running sample desk that bad packaging can break while the rest still works. */
export async function exerciseDesk(url: string, databaseUrl: string) {
  const api = await request.newContext({ baseURL: url, extraHTTPHeaders: { Origin: url } });
  expect(await (await api.get("/api/health")).json()).toEqual({ status: "ok", mode: "sample" });
  const operator = await queryOne(databaseUrl, `SELECT id FROM "User" WHERE role = 'desk'`);
  await postSignIn(api, "sample", { userId: operator.id });
  await checkPageAndAssets(api);

  const round = await queryOne(databaseUrl, 'SELECT id FROM "Round"');
  const report = await api.get(`/api/reports/${round.id}/trades?format=pdf`);
  expect((await report.body()).toString("latin1"), "a PDF drawn by the web server").toMatch(
    /^%PDF-[^]*DejaVu/,
  );

  const lettersDrawn = 'SELECT count(*) > 0 AND count(*) = count(pdf) AS "all" FROM "Letter"';
  await expect.poll(() => queryOne(databaseUrl, lettersDrawn), PATIENCE).toEqual({ all: true });

  await checkUpload(api);
  expect(
    await queryOne(databaseUrl, 'SELECT "inBackground" FROM "Upload" ORDER BY "createdAt" DESC'),
  ).toEqual({
    inBackground: true,
  });
  await api.dispose();
}
