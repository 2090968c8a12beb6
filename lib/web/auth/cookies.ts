import { config } from "@/lib/platform/config";

export interface CookieRule {
  name: string;
  options: { httpOnly: true; sameSite: "lax"; path: "/"; secure: boolean; maxAge: number };
}

const DAY_SECONDS = 24 * 60 * 60;

/** The desk speaks plain HTTP to its proxy, so only the public address says whether there is TLS. */
export function isBehindTls(): boolean {
  return config().publicUrl.startsWith("https:");
}

function cookieRule(name: string, maxAge: number): CookieRule {
  const secure = isBehindTls();
  // The prefix stops a neighbouring subdomain from planting a cookie of this name.
  return {
    name: secure ? `__Host-${name}` : name,
    options: { httpOnly: true, sameSite: "lax", path: "/", secure, maxAge },
  };
}

/** It outlasts any session, so that the database alone says when one ends. */
export function sessionCookie(): CookieRule {
  return cookieRule("dc-desk.session", 2 * DAY_SECONDS);
}

export function browserCookie(): CookieRule {
  return cookieRule("dc-desk.browser", 400 * DAY_SECONDS);
}
