import { MEGABYTE } from "@/lib/files/limits";
import { requireRole } from "@/lib/operations/operation";
import type { UploadKind } from "@/lib/operations/uploads/report";
import { largestUpload, startUpload } from "@/lib/operations/uploads/start-upload";
import { readForm } from "@/lib/web/read-body";
import { sessionRoute } from "@/lib/web/route";

export const POST = sessionRoute(async (context, request) => {
  // Before the body, which may be large.
  requireRole(context.actor, startUpload.roles);
  const form = await readForm(request, {
    maxBytes: largestUpload(context.actor) + MEGABYTE,
    maxSeconds: 120,
  });
  const sent = form.getAll("files").filter((entry) => typeof entry !== "string");
  const files = await Promise.all(
    sent.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const roundId = form.get("roundId");
  const kind = form.get("kind") as UploadKind;
  return Response.json(
    await startUpload(context, { kind, roundId: typeof roundId === "string" ? roundId : undefined, files }),
  );
});
