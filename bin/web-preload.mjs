// `dc-desk start` loads this into the web server's process, ahead of Next.

/** @returns {void} */
function stopSoon() {
  process.kill(process.pid, "SIGTERM");
  setTimeout(() => process.kill(process.pid, "SIGKILL"), 3_000).unref();
}

// The channel to the parent closes however the parent ends, SIGKILL included.
if (process.send && !process.connected) stopSoon();
process.once("disconnect", stopSoon);
process.channel?.unref();

// Next announces an address before the app can serve it. The app itself writes through the logger.
if (process.env.NODE_ENV === "production") console.log = () => undefined;
