import type { Instrumentation } from "next";

// Next also compiles this file for its edge runtime, which has no Node modules; hence the guarded imports.

export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === "nodejs") {
    const { logRequests } = await import("@/lib/platform/request-log");
    logRequests();
    const { log } = await import("@/lib/platform/log");
    log.info({ port: Number(process.env.PORT) }, "web server started");
  }
}

type ErrorContext = Parameters<Instrumentation.onRequestError>[2];

/** The digest is the reference that the error page shows to the user. */
export async function onRequestError(err: unknown, _request: unknown, context: ErrorContext): Promise<void> {
  if (process.env.NEXT_RUNTIME === "nodejs") {
    const { log } = await import("@/lib/platform/log");
    const digest = err instanceof Error && "digest" in err ? err.digest : undefined;
    log.error({ err, digest, route: context.routePath }, "request failed");
  }
}
