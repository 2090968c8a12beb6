// `dc-desk start` loads this into the web server's process, ahead of Next.
import { subscribe } from "node:diagnostics_channel";

/** @typedef {import("node:net").Socket} Socket */

/** @returns {void} */
function stopSoon() {
  process.kill(process.pid, "SIGTERM");
  setTimeout(() => process.kill(process.pid, "SIGKILL"), 3_000).unref();
}

// The channel to the parent closes however the parent ends, SIGKILL included.
if (process.send && !process.connected) stopSoon();
process.once("disconnect", stopSoon);

// On a signal, Next waits for every connection to close, even one kept alive after its last answer.
subscribe("http.server.response.finish", (message) => {
  const { server, socket } = /** @type {{ server: import("node:http").Server, socket: Socket }} */ (message);
  if (!server.listening) socket.end();
});

process.once("SIGTERM", () => {
  // Next has not yet added its own handler, and there is nothing to wait for.
  if (process.listenerCount("SIGTERM") === 0) process.exit();
});

// Next answers a path with a broken escape, such as %ZZ, with a 500. Read literally, it is just not found.
subscribe("http.server.request.start", (message) => {
  const { request } = /** @type {{ request: import("node:http").IncomingMessage }} */ (message);
  request.url = request.url?.replace(/^[^?]*/, (path) => {
    try {
      decodeURIComponent(path);
      return path;
    } catch {
      return path.replaceAll("%", "%25");
    }
  });
});

// Next announces an address before the app can serve it. The app itself writes through the logger.
if (process.env.NODE_ENV === "production") console.log = () => undefined;
