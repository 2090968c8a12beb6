import { randomUUID } from "node:crypto";
import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage, ServerResponse } from "node:http";
import { log } from "./log";
import { requestIdStore } from "./request-context";

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const ROUTE_WORD = /^[a-z]+([-.A-Z][a-z]+)*$/;
const SHORTEST_TOKEN = 20;
const LONGEST_ROUTE_WORD = 36;

/** Links that let someone in carry a long random token, in the path or the query. Neither is logged. */
export function loggablePath(url: string): string {
  const [path = ""] = url.slice(0, 500).split(/[?#]/);
  const isSafe = (segment: string): boolean =>
    segment.length < SHORTEST_TOKEN ||
    UUID.test(segment) ||
    (segment.length <= LONGEST_ROUTE_WORD && ROUTE_WORD.test(segment));
  return path
    .split("/")
    .map((segment) => (isSafe(segment) ? segment : "[hidden]"))
    .join("/");
}

/** A proxy's id is kept, so that its log and ours can be joined. */
function requestIdOf(request: IncomingMessage): string {
  const given = request.headers["x-request-id"];
  return typeof given === "string" && /^[\w-]{8,64}$/.test(given) ? given : randomUUID();
}

function onRequest(message: unknown): void {
  const { request, response } = message as { request: IncomingMessage; response: ServerResponse };
  const startedMs = performance.now();
  const requestId = requestIdOf(request);
  const path = loggablePath(request.url ?? "");
  response.setHeader("X-Request-Id", requestId);
  requestIdStore.enterWith(requestId);
  response.once("close", () => {
    const { statusCode: status, writableFinished } = response;
    const isRoutine = status < 400 && (path.startsWith("/_next/") || path === "/api/health");
    log[status >= 500 ? "error" : isRoutine ? "debug" : "info"](
      {
        requestId,
        method: request.method,
        path,
        status,
        durationMs: Math.round(performance.now() - startedMs),
      },
      writableFinished ? "request" : "request abandoned by the client",
    );
  });
}

/** Gives each request that this process serves an id, and logs one line when it ends. */
export function logRequests(): void {
  subscribe("http.server.request.start", onRequest);
}
