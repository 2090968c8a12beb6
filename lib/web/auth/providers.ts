import type { User } from "next-auth";
import type { Provider } from "next-auth/providers/index";
import { acceptLink } from "@/lib/operations/accounts/accept-link";
import { createFirstAdministrator } from "@/lib/operations/accounts/create-first-administrator";
import type { Visitor } from "@/lib/operations/accounts/sessions";
import { signInAsSample } from "@/lib/operations/accounts/sign-in-as-sample";
import { completeClaims } from "@/lib/operations/accounts/sign-in-with-oidc";
import { signInWithPassword } from "@/lib/operations/accounts/sign-in-with-password";
import { deskClock } from "@/lib/platform/clock";
import { config, type Config } from "@/lib/platform/config";
import { OutsideAgent } from "@/lib/platform/outbound";

const WAYS_IN = {
  password: signInWithPassword,
  link: acceptLink,
  setup: createFirstAdministrator,
  sample: signInAsSample,
};

export type WayIn = keyof typeof WAYS_IN;

/** One request's dealings with next-auth, whose callbacks cannot pass these to each other. */
export interface Attempt {
  visitor: Visitor;
  sessionToken?: string;
  /** next-auth would put an error's message in an address, and lose the fields that it names. */
  refusal?: unknown;
}

function credentialsProvider(id: WayIn, attempt: Attempt): Provider {
  async function authorize(input: unknown): Promise<User | null> {
    try {
      attempt.sessionToken = await WAYS_IN[id](attempt.visitor, input);
      return { id };
    } catch (error) {
      attempt.refusal = error;
      return null;
    }
  }
  return { id, name: id, type: "credentials", credentials: {}, authorize };
}

function oidcProvider({ issuer, clientId, clientSecret, name }: NonNullable<Config["oidc"]>): Provider {
  return {
    id: "oidc",
    name,
    type: "oauth",
    wellKnown: `${issuer}/.well-known/openid-configuration`,
    clientId,
    clientSecret,
    authorization: { params: { scope: "openid email" } },
    idToken: true,
    checks: ["pkce", "state", "nonce"],
    httpOptions: { timeout: 10_000, ...(issuer.startsWith("https:") && { agent: new OutsideAgent() }) },
    userinfo: {
      request({ client, tokens }) {
        // next-auth types these as plain data, but passes openid-client's own object.
        const tokenSet = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        return completeClaims(tokenSet.claims(), () => client.userinfo(tokenSet));
      },
    },
    profile: ({ sub }: { sub: string }) => ({ id: sub }),
  };
}

/** The sample's one-click provider does not exist on a live desk. */
export async function providersFor(attempt: Attempt): Promise<Provider[]> {
  const { oidc } = config();
  const ways: WayIn[] = ["password", "link", (await deskClock()).mode === "sample" ? "sample" : "setup"];
  return [...ways.map((id) => credentialsProvider(id, attempt)), ...(oidc ? [oidcProvider(oidc)] : [])];
}
