import { MEGABYTE } from "@/lib/files/limits";
import { requireRole } from "@/lib/operations/operation";
import type { UploadKind } from "@/lib/operations/uploads/report";
import { largestUpload, startUpload } from "@/lib/operations/uploads/start-upload";
import { readForm } from "@/lib/web/read-body";
import { sessionRoute } from "@/lib/web/route";

export const POST = sessionRoute(async (context, request) => {
  // Before the body, which may be large.
  requireRole(context.actor, startUpload.roles);
  const form = await readForm(request, largestUpload(context.actor) + MEGABYTE);
  const kind = form.text("kind") as UploadKind;
  return Response.json(
    await startUpload(context, { kind, roundId: form.text("roundId"), files: form.files("files") }),
  );
});
