import { InputError } from "@/lib/exact/input-error";
import { MAX_ATTACHMENT_BYTES } from "@/lib/ledger/base/files";
import { getAgreement } from "@/lib/operations/amendments/read-amendments";
import { attachAgreement } from "@/lib/operations/amendments/settle-amendment";
import { requireRole } from "@/lib/operations/operation";
import { downloadResponse } from "@/lib/web/download";
import { readForm } from "@/lib/web/read-body";
import { sessionRoute } from "@/lib/web/route";

type Params = { amendmentId: string };

export const GET = sessionRoute<Params>(async (context, _request, params) =>
  downloadResponse(await getAgreement(context, params)),
);

/** A form with the supplier's written agreement as a file in `agreement`. */
export const POST = sessionRoute<Params>(async (context, request, params) => {
  requireRole(context.actor, attachAgreement.roles);
  const form = await readForm(request, MAX_ATTACHMENT_BYTES);
  const [agreement] = form.files("agreement");
  if (!agreement?.bytes.length) throw InputError.at("agreement", "is required");
  await attachAgreement(context, {
    ...params,
    agreement,
    reviewed: form.text("reviewed"),
    idempotencyKey: form.text("idempotencyKey"),
  });
  return Response.json(null);
});
