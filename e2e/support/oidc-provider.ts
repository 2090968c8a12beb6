import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import Provider from "oidc-provider";
import { freePort } from "@/lib/platform/ports";

export interface Identity {
  sub: string;
  email: string;
  email_verified?: boolean;
  /** What the ID token says besides the subject. The rest is in userinfo alone. */
  inToken?: { email: string; xms_edov?: boolean };
}

/** A real OpenID provider on loopback. It has no sign-in page: it vouches for `next.identity`, or cancels if there is none. */
export async function startOidcProvider(deskUrl: string) {
  const port = await freePort();
  const issuer = `http://127.0.0.1:${port}`;
  const client = { client_id: "dc-desk", client_secret: randomUUID() };
  const next: { identity?: Identity } = {};
  const provider = new Provider(issuer, {
    clients: [{ ...client, redirect_uris: [`${deskUrl}/api/auth/callback/oidc`] }],
    claims: { email: ["email", "email_verified", "xms_edov"] },
    conformIdTokenClaims: false,
    cookies: { keys: [randomUUID()] },
    jwks: {
      keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })],
    },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: (use) => ({ ...(use === "id_token" ? next.identity?.inToken : next.identity), sub }),
    }),
  });

  async function interact(request: IncomingMessage, response: ServerResponse) {
    if (!next.identity) return provider.interactionFinished(request, response, { error: "access_denied" });
    const accountId = next.identity.sub;
    const grant = new provider.Grant({ accountId, clientId: client.client_id });
    grant.addOIDCScope("openid email");
    return provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  }

  const serve = provider.callback();
  const server = createServer(
    (request, response) =>
      void (request.url?.startsWith("/interaction/") ? interact : serve)(request, response),
  );
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    next,
    settings: {
      DC_DESK_OIDC_ISSUER: issuer,
      DC_DESK_OIDC_CLIENT_ID: client.client_id,
      DC_DESK_OIDC_CLIENT_SECRET: client.client_secret,
      DC_DESK_OIDC_NAME: "Example ID",
    },
    stop: () => server.close().closeAllConnections(),
  };
}
