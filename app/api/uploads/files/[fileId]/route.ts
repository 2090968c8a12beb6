import { getOriginal } from "@/lib/operations/uploads/get-original";
import { downloadResponse } from "@/lib/web/download";
import { sessionRoute } from "@/lib/web/route";

export const GET = sessionRoute<{ fileId: string }>(async (context, _request, params) =>
  downloadResponse(await getOriginal(context, params)),
);
