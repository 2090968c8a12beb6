import { getTemplate } from "@/lib/operations/uploads/get-template";
import type { UploadKind } from "@/lib/operations/uploads/report";
import { downloadResponse } from "@/lib/web/download";
import { sessionRoute } from "@/lib/web/route";

export const GET = sessionRoute<{ kind: UploadKind }>(async (context, request, { kind }) => {
  const search = new URL(request.url).searchParams;
  const format = search.get("format") === "csv" ? "csv" : "xlsx";
  return downloadResponse(
    await getTemplate(context, { kind, format, roundId: search.get("roundId") ?? undefined }),
  );
});
