// The desk's own requests to other servers: exchange rates, single sign-on and tokens for mail.
import https from "node:https";
import type { Duplex } from "node:stream";
import tls from "node:tls";
import { Agent, Client, fetch, ProxyAgent, type Dispatcher, type RequestInit, type Response } from "undici";
import { isLoopback } from "./config";

function setting(name: string): string {
  return (process.env[name.toLowerCase()] || process.env[name] || "").trim();
}

/** NO_PROXY lists host names, each with its subdomains and perhaps a port, or is "*". */
function isExempt({ hostname, port, protocol }: URL): boolean {
  const names = [hostname, `${hostname}:${port || (protocol === "https:" ? 443 : 80)}`];
  return setting("NO_PROXY")
    .toLowerCase()
    .split(/[\s,]+/)
    .map((entry) => entry.replace(/^\*?\./, ""))
    .some((entry) => entry === "*" || names.some((name) => `.${name}`.endsWith(`.${entry}`)));
}

/** The proxy that the environment names for an address. A proxy has its own loopback, so ours never goes there. */
export function proxyFor(url: URL): URL | undefined {
  const proxy = setting(url.protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY");
  if (!proxy || isLoopback(url.hostname) || isExempt(url)) return undefined;
  return new URL(proxy.includes("://") ? proxy : `http://${proxy}`);
}

/** `read` has the response for as long as the connection lasts. */
export async function fetchOutside<Result>(
  url: string,
  init: RequestInit,
  read: (response: Response) => Promise<Result>,
): Promise<Result> {
  const proxy = proxyFor(new URL(url));
  const dispatcher: Dispatcher = proxy ? new ProxyAgent(proxy.href) : new Agent();
  try {
    return await read(await fetch(url, { ...init, dispatcher }));
  } finally {
    await dispatcher.destroy();
  }
}

async function tunnel(proxy: URL, target: string): Promise<Duplex> {
  const credentials = Buffer.from(decodeURIComponent(`${proxy.username}:${proxy.password}`));
  const login = proxy.username ? { "proxy-authorization": `Basic ${credentials.toString("base64")}` } : {};
  const client = new Client(proxy.origin, { headersTimeout: 10_000 });
  const { socket, statusCode } = await client
    .connect({ path: target, headers: { host: target, ...login } })
    .finally(() => void client.close());
  if (statusCode === 200) return socket;
  socket.on("error", () => undefined).destroy();
  throw new Error(`The proxy answered with status ${statusCode}.`);
}

/** The same for a library that uses `node:https`. */
export class OutsideAgent extends https.Agent {
  override createConnection(
    options: https.RequestOptions,
    done: (error: Error | null, socket: Duplex) => void,
  ): Duplex | null | undefined {
    const target = `${options.host}:${options.port}`;
    const proxy = proxyFor(new URL(`https://${target}`));
    if (!proxy) return super.createConnection(options, done);
    tunnel(proxy, target).then(
      (socket) => done(null, tls.connect({ ...(options as tls.ConnectionOptions), socket })),
      done as (error: Error) => void,
    );
    return undefined;
  }
}
