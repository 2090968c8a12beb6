/** Aborts when the desk is asked to stop. Repeats change nothing: npm passes on the Ctrl-C that we also get. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  process.on("SIGINT", stop).on("SIGTERM", stop).on("SIGHUP", stop).on("disconnect", stop);
  process.channel?.unref();

  // npm runs us through a shell. Some shells die of the SIGTERM that npm passes on, and do not pass it further.
  if (process.env.npm_lifecycle_script?.includes("dc-desk")) {
    const shell = process.ppid;
    setInterval(() => {
      if (process.ppid !== shell) stop();
    }, 200).unref();
  }
  return controller.signal;
}
