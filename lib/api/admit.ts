import { OperationError } from "@/lib/ledger/base/errors";
import { REQUESTS_PER_MINUTE } from "@/lib/operations/tokens/limits";
import { presentToken, type PresentedToken } from "@/lib/operations/tokens/present-token";
import type { Endpoint } from "./endpoint";

/**
 * Lets a request in by its token alone: a cookie counts for nothing here, so no other site can use one.
 * It notes in `headers` what the answer must tell the caller, whether or not it throws.
 */
export async function admit(
  request: Request,
  { scopes, allowance = "other" }: Endpoint,
  headers: Record<string, string>,
): Promise<PresentedToken> {
  const secret = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  const token = secret && (await presentToken(secret, allowance));
  if (!token) {
    headers["WWW-Authenticate"] = secret ? 'Bearer error="invalid_token"' : "Bearer";
    throw new OperationError(
      "unauthenticated",
      secret
        ? "This token is unknown, expired or revoked."
        : "Send a token as “Authorization: Bearer TOKEN”. You can make one on your account page.",
    );
  }

  headers["RateLimit-Limit"] = String(REQUESTS_PER_MINUTE);
  headers["RateLimit-Remaining"] = String(Math.max(0, REQUESTS_PER_MINUTE - token.count));
  headers["RateLimit-Reset"] = String(token.secondsLeft);
  if (token.count > REQUESTS_PER_MINUTE) {
    headers["Retry-After"] = String(token.secondsLeft);
    throw new OperationError(
      "too-many-requests",
      `This token has made its ${REQUESTS_PER_MINUTE} requests for the minute, so this one was not received.`,
    );
  }

  if (scopes.length > 0 && !scopes.some((scope) => token.scopes.includes(scope))) {
    headers["WWW-Authenticate"] = 'Bearer error="insufficient_scope"';
    throw new OperationError("forbidden", `This needs a token with the scope ${scopes.join(" or ")}.`);
  }
  return token;
}
