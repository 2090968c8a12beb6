import { OperationError } from "@/lib/ledger/base/errors";
import { config } from "@/lib/platform/config";

/** A browser names the page's origin on every POST, and another site cannot forge it. */
export function requireSameOrigin(request: Request): void {
  const origin = request.headers.get("origin") ?? "";
  if (URL.parse(origin)?.host === request.headers.get("host") || origin === config().publicUrl) return;
  throw new OperationError("forbidden", "This request did not come from one of the desk's own pages.");
}
