import { once } from "node:events";
import { createServer, request } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { JSON_LIMITS } from "../body-limits";
import { freePort } from "../ports";
import { Front } from "./front";

const ELECTION = "/api/v1/rounds/R1/elections";
let front: Front;
let port: number;
let web;
let seen;
let reply;

beforeEach(async () => {
  seen = [];
  reply = (response) => response.end("done");
  web = createServer(async (incoming, response) => {
    const body = await text(incoming).catch(() => null);
    seen.push({ stampMs: Number(incoming.headers["x-stamp"]), headers: incoming.headers, body });
    reply(response);
  }).listen(0, "127.0.0.1");
  await once(web, "listening");
  port = await freePort();
  front = new Front({ port, host: "127.0.0.1", stampHeader: "x-stamp", passesUpgrades: true });
  front.webPort = web.address().port;
  await front.listen();
});
afterEach(async () => {
  vi.useRealTimers();
  await front.stop();
  web.close();
});

function begin(path: string, headers = {}) {
  const sending = request({ host: "127.0.0.1", port, path, method: "POST", headers, agent: false });
  const answer = once(sending, "response").then(async ([response]) => ({
    status: response.statusCode,
    headers: response.headers,
    body: await text(response),
  }));
  return { sending, answer };
}

function post(path: string, body: string, headers = {}) {
  const { sending, answer } = begin(path, headers);
  sending.end(body);
  return answer;
}

it.each([
  [ELECTION, "application/json"],
  ["/api/commands/submit%45lection", "multipart/form-data"],
])("stamps %s at its closing chunk, whatever its sender claims", async (path, type) => {
  const { sending, answer } = begin(path, { "Content-Type": type, "X-Stamp": "1" });
  sending.write("{}");
  await sleep(100);
  expect(seen).toEqual([]);
  const endedMs = Date.now();
  sending.end();
  expect(await answer).toMatchObject({ status: 200, body: "done" });
  expect(seen[0].body).toBe("{}");
  expect(seen[0].stampMs).toBeGreaterThanOrEqual(endedMs);
});

it("refuses a body that falls silent, without waiting for another byte", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const { sending, answer } = begin(ELECTION);
  sending.write("{}");
  while (vi.getTimerCount() === 0) await sleep(5);
  vi.advanceTimersByTime(JSON_LIMITS.maxSeconds * 1000);
  expect(await answer).toMatchObject({
    status: 422,
    body: expect.stringContaining("so it was not received"),
  });
  expect(seen).toEqual([]);
});

it("passes on a large body whole, a proxy's headers and every cookie", async () => {
  reply = (response) => response.writeHead(201, { "Set-Cookie": ["a=1", "b=2"] }).end();
  const large = "x".repeat(3 * JSON_LIMITS.maxBytes);
  const proxied = { Host: "desk.example", "X-Forwarded-For": "192.0.2.1", "Transfer-Encoding": "chunked" };
  const answers = [await post("/api/uploads", large, proxied), await post("/api/uploads", large)];
  expect(answers[0]).toMatchObject({ status: 201, headers: { "set-cookie": ["a=1", "b=2"] } });
  expect(seen.map(({ body, headers }) => [body === large, headers.host, headers["x-forwarded-for"]])).toEqual(
    [
      [true, "desk.example", "192.0.2.1"],
      [true, `127.0.0.1:${port}`, "127.0.0.1"],
    ],
  );
});

it("keeps an election and its stamp through a crash and a fault, and is not clear of it until then", async () => {
  const marks = [];
  const replies = [(response) => response.destroy(), (response) => response.writeHead(500).end()];
  reply = (response) => {
    marks.push(front.clearThroughMs);
    (replies.shift() ?? (() => response.writeHead(201).end()))(response);
  };
  expect((await post(ELECTION, "{}")).status).toBe(201);
  const { stampMs } = seen[0];
  expect([seen.map((one) => one.stampMs), marks]).toEqual([Array(3).fill(stampMs), Array(3).fill(stampMs)]);
  expect(front.clearThroughMs).toBeGreaterThan(stampMs);
});

it("repeats nothing else, and says whether it can have been recorded", async () => {
  reply = (response) => response.destroy();
  expect((await post("/api/commands/lodgeCover", "{}")).body).toContain("may not have been recorded");
  front.webPort = null;
  expect(await post("/api/commands/lodgeCover", "{}")).toMatchObject({
    status: 503,
    body: expect.stringContaining("this was not recorded"),
  });
  expect(seen).toHaveLength(1);
});

it("joins the development server's live reloading to the browser", async () => {
  web.on("upgrade", (_request, socket) =>
    socket.end("HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n"),
  );
  const headers = { Connection: "Upgrade", Upgrade: "websocket" };
  const [response, socket] = await once(request({ host: "127.0.0.1", port, headers }).end(), "upgrade");
  socket.destroy();
  expect(response.statusCode).toBe(101);
});
