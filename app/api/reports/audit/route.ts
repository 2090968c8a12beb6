import { exportLog } from "@/lib/operations/audit/export-log";
import { downloadResponse } from "@/lib/web/download";
import { sessionRoute } from "@/lib/web/route";

type Input = Parameters<typeof exportLog>[1];

export const GET = sessionRoute(async (context, request) =>
  downloadResponse(await exportLog(context, Object.fromEntries(new URL(request.url).searchParams) as Input)),
);
