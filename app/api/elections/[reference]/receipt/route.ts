import { getReceiptPdf } from "@/lib/operations/elections/get-receipt-pdf";
import { downloadResponse } from "@/lib/web/download";
import { sessionRoute } from "@/lib/web/route";

export const GET = sessionRoute<{ reference: string }>(async (context, _request, params) =>
  downloadResponse(await getReceiptPdf(context, params)),
);
