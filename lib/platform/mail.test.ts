import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { selfSigned } from "@/test/support/certificate";
import { smtpRefusal, startSmtp } from "@/test/support/smtp";
import { sendMail } from "./mail";
import { mailFailure } from "./mail-fault";

const MAIL = { id: "1", to: "one@a.example", subject: "Subject", text: "Text" };

afterEach(() => vi.unstubAllEnvs());

/** A server that lets in the password "right" and the token "token-2", and notes each login. */
async function serverWithLogin(options = {}) {
  const logins = [];
  const smtp = await startSmtp(0, {
    authOptional: false,
    allowInsecureAuth: true,
    authMethods: ["PLAIN", "XOAUTH2"],
    onAuth({ username, password, accessToken }, { secure }, done) {
      logins.push(`${username} ${password ?? accessToken}${secure ? " over TLS" : ""}`);
      const isRight = password === "right" || accessToken === "token-2";
      done(smtpRefusal(isRight ? undefined : "535 5.7.8 Wrong"), { user: username });
    },
    ...options,
  });
  onTestFinished(smtp.stop);
  return { ...smtp, logins };
}

function sendBy(url: string) {
  vi.stubEnv("SMTP_URL", url);
  return sendMail(MAIL);
}

test.each([
  ["RCPT TO", "550 5.1.1 User unknown", "address"],
  ["RCPT TO", "550 5.1.10 RESOLVER.ADR.RecipientNotFound", "address"],
  ["RCPT TO", "550 No such user", "address"],
  ["RCPT TO", "554 5.7.1 Relay access denied", "policy"],
  ["RCPT TO", "550 relay not permitted", "policy"],
  ["RCPT TO", "553 5.1.8 Domain of the return path is unknown", "policy"],
  ["RCPT TO", "550 5.1.0 Sender address rejected", "policy"],
  ["RCPT TO", "452 4.2.2 Mailbox full", "busy"],
  ["RCPT TO", "421 4.7.0 Not now", "busy"],
  ["CONN", "421 4.3.2 Shutting down", "server"],
  ["RCPT TO", "530 5.7.0 Log in first", "policy"],
  ["MAIL FROM", "550 5.7.60 You may not send as that address", "server"],
  ["MAIL FROM", "552 5.3.4 Too large", "message"],
  ["DATA", "554 5.7.1 Looks like spam", "message"],
  ["DATA", "451 4.3.0 Try later", "busy"],
  ["AUTH PLAIN", "535 5.7.8 Wrong", "server"],
])("%s answered by %j is a fault of the %s", (command, response, fault) => {
  const error = Object.assign(new Error(), { command, response, responseCode: parseInt(response) });
  expect(mailFailure(error, true)).toEqual({ fault, reply: response });
});

describe("a password", () => {
  // 0.0.0.0 reaches the test's own server, but the desk does not take it for loopback.
  test.each(["", "?ignoreTLS=true&requireTLS=false", "?opportunisticTLS=true"])(
    "never goes to another host without TLS, though the address ends %j",
    async (query) => {
      const { port, logins } = await serverWithLogin();
      const { fault, reply } = await sendBy(`smtp://desk:right@0.0.0.0:${port}${query}`);
      expect([fault, logins]).toEqual(["server", []]);
      expect(reply).toContain("no password is sent without it");
    },
  );

  test("goes over STARTTLS, but only once the certificate is accepted", async () => {
    const { port, logins } = await serverWithLogin({ disabledCommands: [], ...selfSigned() });
    const url = `smtp://desk:right@0.0.0.0:${port}`;
    expect((await sendBy(url)).reply).toMatch(/self-signed.*NODE_EXTRA_CA_CERTS/);
    expect((await sendBy(`${url}?tls.rejectUnauthorized=false`)).fault).toBeNull();
    expect(logins).toEqual(["desk right over TLS"]);
  });

  test("needs no TLS on loopback", async () => {
    const { port } = await serverWithLogin();
    expect((await sendBy(`smtp://desk:right@127.0.0.1:${port}`)).fault).toBeNull();
  });
});

test("OAuth client credentials give a token, which is kept until it is refused", async () => {
  const requests = [];
  const issuer = createServer(async (request, response) => {
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    if (form.client_secret !== "secret")
      return response.writeHead(401).end('{"error":"invalid_client","error_description":"It has expired."}');
    response.end(JSON.stringify({ access_token: `token-${requests.push(form)}`, expires_in: 3600 }));
  });
  await once(issuer.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void issuer.close());
  const { port, logins } = await serverWithLogin();
  const url = `smtp://desk%40seller.example@127.0.0.1:${port}`;
  vi.stubEnv("DC_DESK_SMTP_TOKEN_URL", `http://127.0.0.1:${issuer.address().port}/token`);
  vi.stubEnv("DC_DESK_SMTP_CLIENT_ID", "desk");
  vi.stubEnv("DC_DESK_SMTP_SCOPE", "mail");
  vi.stubEnv("DC_DESK_SMTP_CLIENT_SECRET", "old");
  expect((await sendBy(url)).reply).toContain("401 invalid_client It has expired.");

  vi.stubEnv("DC_DESK_SMTP_CLIENT_SECRET", "secret");
  const outcomes = [await sendBy(url), await sendBy(url), await sendBy(url)];
  expect(outcomes.map(({ fault }) => fault)).toEqual(["server", null, null]);
  expect(logins).toEqual([1, 2, 2].map((number) => `desk@seller.example token-${number}`));
  expect(requests[0]).toMatchObject({ grant_type: "client_credentials", client_id: "desk", scope: "mail" });
});
