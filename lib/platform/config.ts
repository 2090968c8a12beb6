import { isIP } from "node:net";
import { z } from "zod";
import { InputError } from "@/lib/exact/input-error";

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

export interface OAuthClient {
  tokenUrl: string;
  clientId: string;
  clientSecret: string;
  scope: string;
}

export interface Config {
  port: number;
  /** The address that the web server binds. */
  host: string;
  /** The origin that people type, with no trailing slash. Links in mail start with it. */
  publicUrl: string;
  /** Absent until the command line has started the embedded database and put its address here. */
  databaseUrl: string | undefined;
  /** Absent for the usual place, which `dataDirectory` knows. */
  dataDir: string | undefined;
  smtpUrl: string | undefined;
  /** Set if the mail server takes a token in place of a password. */
  smtpOAuth: OAuthClient | undefined;
  mailFrom: string;
  ecbUrl: string;
  /** The OpenID Connect provider, if people may sign in through one. */
  oidc: { issuer: string; clientId: string; clientSecret: string; name: string } | undefined;
  logLevel: (typeof LOG_LEVELS)[number] | undefined;
}

function address(protocol: RegExp, example: string): z.ZodString {
  return z
    .string()
    .refine(
      (text) => protocol.test(URL.parse(text)?.protocol ?? ""),
      `must be an address such as ${example}`,
    );
}

export function isLoopback(host: string): boolean {
  return ["localhost", "::1", "[::1]"].includes(host) || (isIP(host) === 4 && host.startsWith("127."));
}

function isPrivateChannel(text: string): boolean {
  const url = URL.parse(text);
  return url?.protocol === "https:" || (url?.protocol === "http:" && isLoopback(url.hostname));
}

const OIDC_SETTINGS = [
  "DC_DESK_OIDC_ISSUER",
  "DC_DESK_OIDC_CLIENT_ID",
  "DC_DESK_OIDC_CLIENT_SECRET",
] as const;

const SMTP_OAUTH_SETTINGS = [
  "DC_DESK_SMTP_TOKEN_URL",
  "DC_DESK_SMTP_CLIENT_ID",
  "DC_DESK_SMTP_CLIENT_SECRET",
] as const;

/** Settings that are given all together or not at all. */
const GROUPS = { "single sign-on": OIDC_SETTINGS, "mail by OAuth": SMTP_OAUTH_SETTINGS };

const settingsSchema = z.object({
  PORT: z
    .string()
    .refine((text) => /^[1-9]\d*$/.test(text) && Number(text) <= 65_535, "must be a number from 1 to 65535")
    .default("3000"),
  DC_DESK_HOST: z
    .string()
    .refine(
      (text) => text === "localhost" || isIP(text) !== 0,
      "must be an IP address of this machine, or 0.0.0.0 for all of them",
    )
    .default("127.0.0.1"),
  DC_DESK_PUBLIC_URL: address(/^https?:$/, "https://desk.example.com")
    .refine((text) => (URL.parse(text)?.pathname ?? "/") === "/", "must have no path after the host name")
    .optional(),
  // Not checked as a URL: Postgres also takes forms with no host, for a Unix socket.
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must be an address such as postgresql://user:password@host:5432/database")
    .optional(),
  DC_DESK_DATA_DIR: z.string().optional(),
  SMTP_URL: address(/^smtps?:$/, "smtps://user:password@mail.example.com:465").optional(),
  DC_DESK_SMTP_TOKEN_URL: z.string().refine(isPrivateChannel, "must be an https address").optional(),
  DC_DESK_SMTP_CLIENT_ID: z.string().optional(),
  DC_DESK_SMTP_CLIENT_SECRET: z.string().optional(),
  DC_DESK_SMTP_SCOPE: z.string().default("https://outlook.office365.com/.default"),
  DC_DESK_MAIL_FROM: z
    .string()
    .regex(/^[^\r\n]+@[^\r\n]+$/, "must be a sender such as Desk <desk@example.com>")
    .default("DC Desk <dc-desk@localhost>"),
  DC_DESK_ECB_URL: address(/^https?:$/, "https://mirror.example.com/eurofxref-hist-90d.xml").default(
    "https://www.ecb.europa.eu/stats/eurofxref/eurofxref-hist-90d.xml",
  ),
  DC_DESK_OIDC_ISSUER: z.string().refine(isPrivateChannel, "must be an https address").optional(),
  DC_DESK_OIDC_CLIENT_ID: z.string().optional(),
  DC_DESK_OIDC_CLIENT_SECRET: z.string().optional(),
  DC_DESK_OIDC_NAME: z.string().default("single sign-on"),
  DC_DESK_LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(", ")}`).optional(),
});

function localUrl(host: string, port: string): string {
  if (["127.0.0.1", "0.0.0.0", "::"].includes(host)) return `http://localhost:${port}`;
  return `http://${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
}

/** An empty setting counts as unset. No message repeats a value, which may hold a password. */
function readSettings(): z.infer<typeof settingsSchema> {
  const given = Object.fromEntries(
    Object.keys(settingsSchema.shape).map((name) => [name, process.env[name]?.trim() || undefined]),
  );
  const { data, error } = settingsSchema.safeParse(given);
  const problems = (error?.issues ?? []).map(({ path, message }) => ({ field: path.join("."), message }));
  for (const [purpose, names] of Object.entries(GROUPS)) {
    const missing = names.some((name) => given[name]) ? names.filter((name) => !given[name]) : [];
    problems.push(...missing.map((field) => ({ field, message: `must be set too, for ${purpose}` })));
  }
  if (given.DC_DESK_SMTP_TOKEN_URL && !URL.parse(given.SMTP_URL ?? "")?.username) {
    const message = "must name the mailbox for OAuth, as smtp://desk%40example.com@mail.example.com:587";
    problems.push({ field: "SMTP_URL", message });
  }
  if (!data || problems.length > 0) throw new InputError(problems);
  return data;
}

function smtpOAuth(settings: z.infer<typeof settingsSchema>): OAuthClient | undefined {
  const [tokenUrl, clientId, clientSecret] = SMTP_OAUTH_SETTINGS.map((name) => settings[name]);
  if (!tokenUrl || !clientId || !clientSecret) return undefined;
  return { tokenUrl, clientId, clientSecret, scope: settings.DC_DESK_SMTP_SCOPE };
}

/** The settings, from the environment. */
export function config(): Config {
  const settings = readSettings();
  const [issuer, clientId, clientSecret] = OIDC_SETTINGS.map((name) => settings[name]);
  return {
    port: Number(settings.PORT),
    host: settings.DC_DESK_HOST,
    publicUrl: new URL(settings.DC_DESK_PUBLIC_URL ?? localUrl(settings.DC_DESK_HOST, settings.PORT)).origin,
    databaseUrl: settings.DATABASE_URL,
    dataDir: settings.DC_DESK_DATA_DIR,
    smtpUrl: settings.SMTP_URL,
    smtpOAuth: smtpOAuth(settings),
    mailFrom: settings.DC_DESK_MAIL_FROM,
    ecbUrl: settings.DC_DESK_ECB_URL,
    oidc:
      issuer && clientId && clientSecret
        ? { issuer: issuer.replace(/\/$/, ""), clientId, clientSecret, name: settings.DC_DESK_OIDC_NAME }
        : undefined,
    logLevel: settings.DC_DESK_LOG_LEVEL,
  };
}
