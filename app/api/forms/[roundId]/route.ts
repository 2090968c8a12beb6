import { getSubscriptionForm } from "@/lib/operations/elections/get-subscription-form";
import { downloadResponse } from "@/lib/web/download";
import { sessionRoute } from "@/lib/web/route";

export const GET = sessionRoute<{ roundId: string }>(async (context, _request, params) =>
  downloadResponse(await getSubscriptionForm(context, params)),
);
