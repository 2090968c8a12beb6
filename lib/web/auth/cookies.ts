import { deskClock } from "@/lib/platform/clock";
import { config } from "@/lib/platform/config";
import type { Mode } from "@/lib/platform/generated/enums";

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

const LIVE_SESSION = "dc-desk.session";

// A database keeps its mode for life.
let mode: Mode | undefined;

/**
 * It outlasts any session, so that the database alone says when one ends. A browser shares cookies between
 * ports, so the sample's has a name of its own: trying it must not sign anyone out of the live desk.
 */
export async function sessionCookie(): Promise<CookieRule> {
  mode ??= (await deskClock()).mode;
  return cookieRule(mode === "live" ? LIVE_SESSION : "dc-desk.sample-session", 2 * DAY_SECONDS);
}

/** A sample also reads the live name, which the first release used for both. A live desk's token is unknown to it. */
export async function sessionTokenIn(cookies: {
  get(name: string): { value: string } | undefined;
}): Promise<string | undefined> {
  return (cookies.get((await sessionCookie()).name) ?? cookies.get(cookieRule(LIVE_SESSION, 0).name))?.value;
}

export function browserCookie(): CookieRule {
  return cookieRule("dc-desk.browser", 400 * DAY_SECONDS);
}
