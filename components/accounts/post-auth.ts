import { post, type Outcome } from "@/components/form/send";
import type { WayIn } from "@/lib/web/auth/providers";

type Endpoint = `callback/${WayIn}` | "signin/oidc" | "signout";

async function fetchCsrfToken(): Promise<string | undefined> {
  try {
    const response = await fetch("/api/auth/csrf", { signal: AbortSignal.timeout(30_000) });
    return ((await response.json()) as { csrfToken?: string }).csrfToken;
  } catch {
    return undefined;
  }
}

/** Posts to next-auth. Its own client is not used, since it drops field errors and would weigh on every page. */
export async function postAuth(endpoint: Endpoint, values: object = {}): Promise<Outcome<{ url: string }>> {
  const csrfToken = await fetchCsrfToken();
  const outcome = csrfToken
    ? await post<{ url: string }>(`/api/auth/${endpoint}`, { ...values, csrfToken })
    : undefined;
  if (!outcome)
    return { ok: false, code: "unknown", message: "The desk did not answer. Try again.", problems: [] };
  // next-auth answers a missing CSRF cookie as if all were well.
  if (outcome.ok && outcome.result.url.endsWith("?csrf=true")) {
    return {
      ok: false,
      code: "forbidden",
      message:
        "Your browser did not keep the desk's cookie. Allow cookies, and use the desk's usual address.",
      problems: [],
    };
  }
  return outcome;
}
