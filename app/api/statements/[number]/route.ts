import { downloadStatement } from "@/lib/operations/statements/download-statement";
import { downloadResponse } from "@/lib/web/download";
import { sessionRoute } from "@/lib/web/route";

export const GET = sessionRoute<{ number: string }>(async (context, request, params) => {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return downloadResponse(await downloadStatement(context, { ...query, ...params }));
});
