import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { contextAt } from "@/lib/ledger/base/context";
import { closeDb, db } from "@/lib/platform/db";
import { downloadRates } from "./download-rates";
import { fetchRates } from "./fetch-rates";
import { storeUpload } from "./store-upload";

// The rates are the European Central Bank's.
const XML = `<Cube>
  <Cube time="2011-07-29"><Cube currency="USD" rate="1.426"/><Cube currency="GBP" rate="0.87485"/></Cube>
  <Cube time="2011-07-28"><Cube currency="USD" rate="1.426"/><Cube currency="GBP" rate="0.8739"/></Cube>
  <Cube time="2011-07-27"><Cube currency="USD" rate="1.4446"/></Cube>
</Cube>`;

const REPLIES = {
  "/good.xml": (response) => response.end(XML),
  "/failing": (response) => response.writeHead(503).end(),
  "/silent": () => undefined,
  "/stalling": (response) => response.write(XML.slice(0, 50)),
  "/reset": (response) => response.destroy(),
  "/dropped": (response) =>
    response
      .writeHead(200, { "Content-Length": XML.length })
      .write(XML.slice(0, 120), () => response.destroy()),
  "/half": (response) => response.end(XML.slice(0, 120)),
  "/page": (response) => response.end("<!DOCTYPE html><p>Maintenance"),
  "/oversized": (response) => response.end(Buffer.alloc(2 ** 21)),
};
const server = createServer((request, response) => REPLIES[request.url](response));
const address = (path) => `http://127.0.0.1:${server.address().port}${path}`;
const desk = contextAt(
  { id: "d", name: "Desk", role: "desk", supplierId: null },
  new Date("2011-08-01T17:00:00Z"),
);

function fetchFrom(path, date) {
  vi.stubEnv("DC_DESK_ECB_URL", address(path));
  return fetchRates(desk, { date });
}

beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(async () => {
  vi.unstubAllEnvs();
  server.closeAllConnections();
  server.close();
  await closeDb();
});

it.each([
  ["/failing", /status 503/],
  ["/reset", /could not be reached/],
  ["/dropped", /cut short/],
])("says why a reply of %s gave no rates", (path, cause) =>
  expect(fetchFrom(path, "2011-07-29")).rejects.toThrow(cause),
);

it.each(["/silent", "/stalling"])("gives up on %s", (path) =>
  expect(downloadRates(address(path), { timeoutMs: 100, maxBytes: 2 ** 20 })).rejects.toThrow(
    /took more than/,
  ),
);

it("stops reading a reply that is too large", () =>
  expect(downloadRates(address("/oversized"), { timeoutMs: 20_000, maxBytes: 2 ** 20 })).rejects.toThrow(
    /larger than 1 MB/,
  ));

it.each([
  ["/half", "2011-07-29", /cut short/],
  ["/page", "2011-07-29", /web page/],
  ["/good.xml", "2011-08-01", /no rates for 1 Aug 2011. It covers 27 Jul 2011 to 29 Jul 2011/],
  ["/good.xml", "2011-07-27", /only one of the two rates/],
])("takes nothing from %s for %s", async (path, date, cause) => {
  const view = await fetchFrom(path, date);
  expect(view.status).toBe("refused");
  expect([...view.problems, ...view.files[0].problems][0].message).toMatch(cause);
});

it("stores the day's two rates and no other day's", async () => {
  await storeUpload(desk, { uploadId: (await fetchFrom("/good.xml", "2011-07-28")).id });
  const quotes = await db().quote.findMany({ orderBy: { series: "asc" } });
  expect(quotes.map(({ date, settle }) => `${date} ${settle}`)).toEqual([
    "2011-07-28 0.8739",
    "2011-07-28 1.426",
  ]);
});
