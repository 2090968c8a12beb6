import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";

/** Binds a port and lets it go again. Throws what the system says if it cannot be had; 0 asks for any. */
export async function probePort(port: number, host: string): Promise<number> {
  const server = createServer((socket) => socket.destroy()).listen(port, host);
  await once(server, "listening");
  const bound = (server.address() as AddressInfo).port;
  await once(server.close(), "close");
  return bound;
}

export function freePort(): Promise<number> {
  return probePort(0, "127.0.0.1");
}
