import { z } from "zod";
import { certificateFault } from "./certificate-fault";
import type { OAuthClient } from "./config";
import { fetchOutside } from "./outbound";

const TIMEOUT_MS = 20_000;
const SPARE_SECONDS = 60;

const grantSchema = z.object({ access_token: z.string(), expires_in: z.coerce.number().default(0) });
const refusalSchema = z.object({ error: z.string(), error_description: z.string().default("") });

let held: { token: string; untilMs: number } | undefined;

async function askForToken(client: OAuthClient): Promise<z.infer<typeof grantSchema>> {
  const body = new URLSearchParams({
    grant_type: "client_credentials",
    client_id: client.clientId,
    client_secret: client.clientSecret,
    scope: client.scope,
  });
  // A redirect would carry the secret to an address that nobody chose.
  const request = {
    method: "POST",
    body,
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  } as const;
  const [status, answer] = await fetchOutside(client.tokenUrl, request, async (response) => [
    response.status,
    await response.json().catch(() => null),
  ]).catch((error: unknown) => {
    throw new Error(`No OAuth token came: ${certificateFault(error) ?? "its server did not answer"}.`);
  });
  const grant = grantSchema.safeParse(answer).data;
  if (grant) return grant;
  const words = Object.values(refusalSchema.safeParse(answer).data ?? {}).join(" ");
  throw new Error(`No OAuth token came: its server answered ${String(status)} ${words}`);
}

/** An OAuth 2 access token by client credentials, kept until shortly before it expires. */
export async function accessToken(client: OAuthClient): Promise<string> {
  if (!held || held.untilMs <= performance.now()) {
    const { access_token: token, expires_in: seconds } = await askForToken(client);
    held = { token, untilMs: performance.now() + (seconds - SPARE_SECONDS) * 1000 };
  }
  return held.token;
}

/** The mail server may have turned it down for having been revoked. */
export function forgetAccessToken(): void {
  held = undefined;
}
