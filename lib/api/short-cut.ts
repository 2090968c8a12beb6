// Next spends about as long handing a POST to a route as the desk spends on an election. The API uses nothing
// of Next's, so in the rush an election goes straight from the HTTP server to the same `serveApi`.
import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage, RequestListener, Server, ServerResponse } from "node:http";
import { JSON_LIMITS } from "@/lib/platform/body-limits";
import { log } from "@/lib/platform/log";
import { serveApi } from "./serve";

/** Anything unusual takes the long way, to the same answer. */
function isPlainElection({ method, url = "", headers }: IncomingMessage): boolean {
  const isSmall = Number(headers["content-length"]) <= JSON_LIMITS.maxBytes;
  return method === "POST" && isSmall && /^\/api\/v1\/rounds\/[\w-]+\/elections$/.test(url);
}

async function serveElection(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const headers = incoming.headers as Record<string, string>;
  const body = Buffer.concat((await incoming.toArray()) as Buffer[]);
  const request = new Request(`http://localhost${incoming.url}`, { method: "POST", headers, body });
  const response = await serveApi(request);
  outgoing.statusCode = response.status;
  outgoing.setHeaders(response.headers).end(await response.text());
}

function install(server: Server): void {
  const [next] = server.listeners("request") as RequestListener[];
  server.removeAllListeners("request").on("request", (incoming, outgoing) => {
    if (!isPlainElection(incoming)) return next?.(incoming, outgoing);
    serveElection(incoming, outgoing).catch((err: unknown) => {
      log.error({ err }, "request failed");
      outgoing.destroy();
    });
  });
}

/** Next keeps its server to itself, so the short cut is put in when the first request shows where that is. */
export function shortCutElections(): void {
  let isInstalled = false;
  subscribe("http.server.request.start", (message) => {
    if (!isInstalled) install((message as { server: Server }).server);
    isInstalled = true;
  });
}
