import { getLetterPdf } from "@/lib/operations/confirmations/letter-pdf";
import { downloadResponse } from "@/lib/web/download";
import { sessionRoute } from "@/lib/web/route";

export const GET = sessionRoute<{ number: string }>(async (context, _request, params) =>
  downloadResponse(await getLetterPdf(context, params)),
);
