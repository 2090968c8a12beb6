import { MAX_ATTACHMENT_BYTES } from "@/lib/ledger/base/files";
import { keyElection } from "@/lib/operations/elections/key-election";
import { requireRole } from "@/lib/operations/operation";
import { parseJson, readForm } from "@/lib/web/read-body";
import { sessionRoute } from "@/lib/web/route";

/** A form with the election as JSON in `election`, and the scan as a file in `scan`. */
export const POST = sessionRoute(async (context, request) => {
  // Before the body is read, so that only the desk can make the server hold a scan.
  requireRole(context.actor, keyElection.roles);
  const form = await readForm(request, MAX_ATTACHMENT_BYTES);
  const [scan] = form.files("scan");
  const input = parseJson(form.text("election") ?? "") as Parameters<typeof keyElection>[1];
  return Response.json(await keyElection(context, { ...input, scan }));
});
