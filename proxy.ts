import { NextResponse, type NextRequest } from "next/server";
import { isBehindTls } from "@/lib/web/auth/cookies";
import { PATH_HEADER } from "@/lib/web/auth/return-path";
import { securityHeaders } from "@/lib/web/auth/security-headers";

/** Sets each page's headers. It guards nothing: pages and operations check who is asking for themselves. */
export function proxy(request: NextRequest): NextResponse {
  const added = securityHeaders({
    nonce: btoa(crypto.randomUUID()),
    isBehindTls: isBehindTls(),
    isDev: process.env.NODE_ENV === "development",
  });
  const headers = new Headers(request.headers);
  // Next finds the nonce for its own scripts in the request's copy of the policy.
  headers.set("Content-Security-Policy", added["Content-Security-Policy"]);
  headers.set(PATH_HEADER, request.nextUrl.pathname + request.nextUrl.search);
  return NextResponse.next({ request: { headers }, headers: added });
}

// Not /api, where elections arrive and nothing is drawn.
export const config = { matcher: "/((?!api/|_next/).*)" };
