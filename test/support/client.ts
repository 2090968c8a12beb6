import { request, type Agent } from "node:http";
import type { Actor } from "@/lib/ledger/base/actor";
import { startSession } from "@/lib/operations/accounts/sessions";
import { storeToken } from "@/lib/operations/tokens/store-token";
import { closeDb, db } from "@/lib/platform/db";
import type { Grid } from "@/lib/rules/cells";

export interface Call {
  path: string;
  headers?: Record<string, string>;
  /** Makes it a POST: of JSON, unless it is a Buffer. */
  body?: object;
}

export interface Answer {
  status: number;
  bytes: Buffer;
}

/** A bare HTTP client, lighter than fetch, since in a benchmark it shares the cores with the server. */
export function send(
  port: number,
  { path, headers, body }: Call,
  { onConnect, ...options }: { agent?: Agent; signal?: AbortSignal; onConnect?: () => void } = {},
) {
  return new Promise<Answer>((resolve, reject) => {
    const posting = body && {
      method: "POST",
      headers: { "Content-Type": "application/json", ...headers, Origin: `http://127.0.0.1:${port}` },
    };
    request({ host: "127.0.0.1", port, path, headers, agent: false, ...posting, ...options }, (response) => {
      const chunks: Buffer[] = [];
      response.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
      response.on("end", () => resolve({ status: response.statusCode ?? 0, bytes: Buffer.concat(chunks) }));
    })
      .on("error", reject)
      // The whole request is written as the connection opens.
      .on("socket", (socket) => onConnect && socket.prependOnceListener("connect", onConnect))
      .end(Buffer.isBuffer(body) ? body : body && JSON.stringify(body));
  });
}

/** The answer's JSON. Anything but success is an error. */
export function jsonOf({ status, bytes }: Answer) {
  if (status >= 300) throw new Error(`HTTP ${status}: ${bytes.toString()}`);
  return JSON.parse(bytes.toString());
}

/** Points this process's operations at a running desk's database. */
export async function connectTo(databaseUrl: string) {
  await closeDb();
  process.env.DATABASE_URL = databaseUrl;
}

async function ensureUser(actor: Actor) {
  await db().user.createMany({
    data: { ...actor, email: `${actor.id.toLowerCase()}@people.example` },
    skipDuplicates: true,
  });
}

export async function sessionFor(actor: Actor) {
  await ensureUser(actor);
  return {
    Cookie: `dc-desk.session=${await startSession(db(), actor.id, { networkAddress: "", browserToken: "test" })}`,
  };
}

export async function tokenFor(actor: Actor) {
  await ensureUser(actor);
  const { secret } = await storeToken(db(), actor.id, {
    name: "test",
    scopes: ["elections:write", "trading:read"],
    days: 1,
  });
  return { Authorization: `Bearer ${secret}` };
}

export function electionCall(
  token: Record<string, string>,
  roundId: string,
  percent: Grid,
  key: string,
): Call {
  return {
    path: `/api/v1/rounds/${roundId}/elections`,
    headers: { ...token, "Idempotency-Key": key },
    body: { percent, declarationAccepted: true },
  };
}

export function commandCall(session: Record<string, string>, name: string, body: object): Call {
  return { path: `/api/commands/${name}`, headers: session, body };
}

/** Polls until something holds. The limit only catches a hang. */
export async function until(what: string, holds: () => Promise<boolean> | boolean, limitMs = 180_000) {
  const deadline = performance.now() + limitMs;
  while (!(await holds())) {
    if (performance.now() > deadline) throw new Error(`Gave up waiting until ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

/** As a browser posts a form with files. */
export async function formCall(
  session: Record<string, string>,
  path: string,
  fields: Record<string, string>,
  files: Uint8Array[] = [],
): Promise<Call> {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  for (const bytes of files) form.append("files", new Blob([bytes]), "file");
  const encoded = new Response(form);
  const headers = { ...session, "Content-Type": String(encoded.headers.get("content-type")) };
  return { path, headers, body: Buffer.from(await encoded.arrayBuffer()) };
}
