export const dynamic = "force-dynamic";

/** Answers if the web process is alive, whatever the database's state. It is also the benchmark's baseline. */
export function GET(): Response {
  return Response.json({ status: "ok" });
}
