import { getElectionScan } from "@/lib/operations/elections/read-elections";
import { downloadResponse } from "@/lib/web/download";
import { sessionRoute } from "@/lib/web/route";

export const GET = sessionRoute<{ reference: string }>(async (context, _request, params) =>
  downloadResponse(await getElectionScan(context, params)),
);
