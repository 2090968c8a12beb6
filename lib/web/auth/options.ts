import { createHmac } from "node:crypto";
import type { AuthOptions } from "next-auth";
import { encode } from "next-auth/jwt";
import { present } from "@/lib/exact/collections";
import { signInWithOidc } from "@/lib/operations/accounts/sign-in-with-oidc";
import { db } from "@/lib/platform/db";
import { log } from "@/lib/platform/log";
import { isBehindTls, sessionCookie } from "./cookies";
import { providersFor, type Attempt } from "./providers";
import { withReturnPath } from "./return-path";

/** From the database, so that every app process has the same one and no package carries it. */
async function signingSecret(): Promise<string> {
  const { secret } = await db().installation.findFirstOrThrow({ select: { secret: true } });
  return createHmac("sha256", secret).update("next-auth").digest("hex");
}

export async function authOptions(attempt: Attempt): Promise<AuthOptions> {
  const [secret, providers] = await Promise.all([signingSecret(), providersFor(attempt)]);
  const sessionToken = await sessionCookie();
  return {
    secret,
    providers,
    useSecureCookies: isBehindTls(),
    cookies: { sessionToken },
    session: { strategy: "jwt", maxAge: sessionToken.options.maxAge },
    // A JWT cannot be withdrawn, so the session cookie holds a token that the database knows instead.
    // Only single sign-on's short-lived cookies, which come with a salt, stay JWTs.
    jwt: { encode: (params) => (params.salt ? encode(params) : present(attempt.sessionToken, "a session")) },
    callbacks: {
      async signIn({ account, profile }) {
        if (account?.type !== "oauth") return true;
        try {
          attempt.sessionToken = (await signInWithOidc(attempt.visitor, profile)) ?? undefined;
          return attempt.sessionToken !== undefined;
        } catch (err) {
          log.error({ err }, "single sign-on failed");
          return "/sign-in?error=Failed";
        }
      },
      // Whatever was asked for, this gives an address of ours, of which only `next` is the caller's.
      redirect: ({ url, baseUrl }) =>
        baseUrl + withReturnPath("/sign-in/continue", URL.parse(url, baseUrl)?.searchParams.get("next")),
    },
    logger: {
      // The rest of the details may hold a provider's tokens.
      error: (code, details) =>
        log.warn({ code, err: details instanceof Error ? details : details.error }, "sign-in failed"),
      warn: (code) => log.warn({ code }, "sign-in warning"),
    },
  };
}
