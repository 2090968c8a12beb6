// Takes every request on the desk's port, stamps it at its last byte and passes it to the web server.
// It parses no body and knows no database, so a stamp never depends on how busy the app is.
import { once } from "node:events";
import { Agent, createServer, request as send, type IncomingMessage, type ServerResponse } from "node:http";
import { connect } from "node:net";
import type { Duplex } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { answerTooSlow, answerUnavailable } from "./answers";
import { holdBody } from "./hold-body";
import type { FrontOptions } from "./messages";

export const WEB_HOST = "127.0.0.1";
const ELECTION_PATH = /^\/api\/(commands\/submitElection|v1\/rounds\/[^/]+\/elections)(\?|$)/;
const HOP_HEADERS = ["connection", "keep-alive", "expect", "upgrade"];
/** How long an election is kept, with its stamp, while the web server or the database starts again. */
const ELECTION_PATIENCE_MS = 20_000;
const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 1000;
/** Longer than a proxy keeps an idle connection, so that it never sends an election down one being closed. */
const KEEP_ALIVE_MS = 125_000;
const STOP_GRACE_MS = 8_000;

/** A stamped request. If `isWhole` is false, the rest of its body is still coming. */
interface Arrival {
  request: IncomingMessage;
  response: ServerResponse;
  bytes: Buffer;
  isWhole: boolean;
  stampMs: number;
}

function relay(answer: IncomingMessage, response: ServerResponse): void {
  if (response.destroyed) return void answer.destroy();
  for (const name of [...HOP_HEADERS, "transfer-encoding"]) delete answer.headers[name];
  response.writeHead(answer.statusCode ?? 502, answer.headers).once("close", () => answer.destroy());
  answer.on("error", () => response.destroy()).pipe(response);
}

export class Front {
  webPort: number | null = null;
  readonly #server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    this.#unanswered += 1;
    response.once("close", () => (this.#unanswered -= 1));
    this.#serve(request, response).catch(() => response.destroy());
  });
  readonly #agent = new Agent({ keepAlive: true });
  /** Two full batches. The rest of a rush waits here, where it costs least, and behind no page or download. */
  readonly #electionAgent = new Agent({ keepAlive: true, maxSockets: 200 });
  /** Stamped and not yet answered, oldest first. */
  readonly #elections = new Set<Arrival>();
  #unanswered = 0;

  constructor(private readonly options: FrontOptions) {
    if (options.passesUpgrades)
      this.#server.on("upgrade", (request, socket) => this.#tunnel(request, socket));
  }

  async listen(): Promise<void> {
    const { port, host } = this.options;
    // With the usual backlog of 511, a rush's next connection would be dropped and tried again a second later.
    await once(this.#server.listen({ port, host, backlog: 4096 }), "listening");
  }

  /** Every election stamped before this moment has had its answer. */
  get clearThroughMs(): number {
    const [oldest] = this.#elections;
    return oldest?.stampMs ?? Date.now();
  }

  /** Takes no new connection, and gives the requests in progress a few seconds. */
  async stop(): Promise<void> {
    this.#server.close();
    const endMs = performance.now() + STOP_GRACE_MS;
    while (this.#unanswered + this.#elections.size > 0 && performance.now() < endMs) await sleep(10);
    this.#server.closeAllConnections();
    for (const agent of [this.#agent, this.#electionAgent]) agent.destroy();
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const held = await holdBody(request);
    if (!held) return;
    if ("overSeconds" in held) return answerTooSlow(response, held.overSeconds);
    const arrival = { request, response, ...held };
    if (held.isWhole && request.method === "POST" && ELECTION_PATH.test(request.url ?? "")) {
      this.#elections.add(arrival);
      return this.#serveElection(arrival).finally(() => this.#elections.delete(arrival));
    }
    const wasPassedOn = this.webPort !== null;
    const answer = await this.#passOn(arrival, this.#agent);
    if (answer) relay(answer, response);
    else answerUnavailable(response, wasPassedOn);
  }

  /** Its idempotency key makes it safe to repeat. It has been received, so it goes on even if its sender has gone. */
  async #serveElection(arrival: Arrival): Promise<void> {
    const endMs = performance.now() + ELECTION_PATIENCE_MS;
    let wasPassedOn = false;
    for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
      wasPassedOn ||= this.webPort !== null;
      const answer = await this.#passOn(arrival, this.#electionAgent);
      const isLastTry = performance.now() > endMs || !this.#server.listening;
      if (answer && (answer.statusCode !== 500 || isLastTry)) return relay(answer, arrival.response);
      if (isLastTry) return answerUnavailable(arrival.response, wasPassedOn);
      answer?.on("error", () => undefined).resume();
      await sleep(pauseMs);
    }
  }

  /** Gives null if the web server is down, or goes down before it answers. */
  #passOn(arrival: Arrival, agent: Agent): Promise<IncomingMessage | null> {
    const { request, response, bytes, isWhole, stampMs } = arrival;
    const { method, url: path, headers, socket } = request;
    const port = this.webPort;
    if (port === null) return Promise.resolve(null);
    for (const name of HOP_HEADERS) delete headers[name];
    headers[this.options.stampHeader] = String(stampMs);
    headers["x-forwarded-for"] ??= socket.remoteAddress ?? "";

    return new Promise((resolve) => {
      const onward = send({ host: WEB_HOST, port, method, path, headers, agent }, resolve);
      onward.on("error", () => resolve(null));
      if (isWhole) return void onward.end(bytes);
      onward.write(bytes);
      request.pipe(onward);
      response.once("close", () => {
        if (onward.writableEnded) return;
        // The rest of a refused body is let in and dropped, or its sender might never read the refusal.
        request.unpipe(onward).resume();
        onward.destroy();
      });
    });
  }

  #tunnel({ method, url, headers }: IncomingMessage, socket: Duplex): void {
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${String(value)}\r\n`);
    const onward = connect(this.webPort ?? 0, WEB_HOST).on("error", () => socket.destroy());
    onward.write(`${method} ${url} HTTP/1.1\r\n${lines.join("")}\r\n`);
    socket
      .on("error", () => onward.destroy())
      .pipe(onward)
      .pipe(socket);
  }
}
