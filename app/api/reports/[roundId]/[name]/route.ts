import { exportReport } from "@/lib/operations/reports/export-report";
import { downloadResponse } from "@/lib/web/download";
import { sessionRoute } from "@/lib/web/route";

type Input = Parameters<typeof exportReport>[1];

export const GET = sessionRoute(async (context, request, params) => {
  const query = Object.fromEntries(new URL(request.url).searchParams);
  return downloadResponse(await exportReport(context, { ...query, ...params } as Input));
});
