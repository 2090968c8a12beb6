import { exportRoundFile } from "@/lib/operations/reports/export-round-file";
import { downloadResponse } from "@/lib/web/download";
import { sessionRoute } from "@/lib/web/route";

export const GET = sessionRoute<{ roundId: string }>(async (context, _request, params) =>
  downloadResponse(await exportRoundFile(context, params)),
);
