import { randomInt } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";

/** Below the range from which systems give ports to outgoing connections, one of which could take ours before we bind it. */
const QUIET_PORTS = { from: 20_000, to: 32_000 };
const MAX_TRIES = 50;

/** Binds a port and lets it go again. Throws what the system says if it cannot be had. */
export async function probePort(port: number, host: string): Promise<void> {
  const server = createServer((socket) => socket.destroy()).listen(port, host);
  await once(server, "listening");
  await once(server.close(), "close");
}

export async function freePort(): Promise<number> {
  for (let tries = 1; ; tries += 1) {
    const port = randomInt(QUIET_PORTS.from, QUIET_PORTS.to);
    try {
      await probePort(port, "127.0.0.1");
      return port;
    } catch (error) {
      if (tries === MAX_TRIES) throw error;
    }
  }
}
