import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import net from "node:net";
import { text } from "node:stream/consumers";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { selfSigned } from "@/test/support/certificate";
import { certificateFault } from "./certificate-fault";
import { fetchOutside, OutsideAgent, proxyFor } from "./outbound";

const identity = selfSigned("far.invalid");
const plain = http.createServer((_request, response) => response.end("plain"));
const secure = https.createServer(identity, (_request, response) => response.end("secure"));
const asked = [];

/** Whatever it is asked for, it leads to one of the two servers above. */
const proxy = http.createServer().on("connect", ({ url, headers }, client) => {
  asked.push(`${url} ${atob(headers["proxy-authorization"]?.slice(6) ?? "")}`);
  const server = net.connect((url.endsWith(":443") ? secure : plain).address().port, "127.0.0.1");
  client.on("error", () => undefined).write("HTTP/1.1 200 OK\r\n\r\n");
  client.pipe(server.on("error", () => undefined)).pipe(client);
});
const servers = [plain, secure, proxy];

beforeAll(() => Promise.all(servers.map((server) => once(server.listen(0, "127.0.0.1"), "listening"))));
afterAll(() => servers.forEach((server) => server.close()));
beforeEach(() => {
  asked.length = 0;
  for (const name of ["https_proxy", "http_proxy", "no_proxy", "NO_PROXY"]) vi.stubEnv(name, "");
  for (const name of ["HTTPS_PROXY", "HTTP_PROXY"])
    vi.stubEnv(name, `http://desk:p%40ss@127.0.0.1:${proxy.address().port}`);
});
afterEach(() => vi.unstubAllEnvs());

const get = (url: string) => fetchOutside(url, {}, (response) => response.text());

test("a fetch goes through the proxy with its password, and still checks the certificate", async () => {
  expect(await get("http://far.invalid/")).toBe("plain");
  expect(await get("https://far.invalid/").catch((error) => certificateFault(error))).toMatch(
    /self-signed.*NODE_EXTRA_CA_CERTS/,
  );
  expect(asked).toEqual(["far.invalid:80 desk:p@ss", "far.invalid:443 desk:p@ss"]);
});

test("so does a library that uses node:https", async () => {
  const request = (host: string) =>
    once(https.get(`https://${host}/`, { agent: new OutsideAgent(), ca: identity.cert }), "response");
  expect(await text((await request("far.invalid"))[0])).toBe("secure");
  expect(await request("other.invalid").catch((error) => certificateFault(error))).toContain("another host");
  expect(asked).toEqual(["far.invalid:443 desk:p@ss", "other.invalid:443 desk:p@ss"]);
});

test("loopback is reached directly", async () => {
  expect(await get(`http://127.0.0.1:${plain.address().port}/`)).toBe("plain");
  expect(asked).toEqual([]);
});

test.each([
  ["", true],
  ["*", false],
  ["other.invalid, FAR.invalid", false],
  [".far.invalid", false],
  ["rates.far.invalid:443", false],
  ["rates.far.invalid:8443", true],
  ["ar.invalid", true],
])("with NO_PROXY=%j, using the proxy for rates.far.invalid is %s", (exempt, isUsed) => {
  vi.stubEnv("NO_PROXY", exempt);
  expect(proxyFor(new URL("https://rates.far.invalid/")) !== undefined).toBe(isUsed);
});
