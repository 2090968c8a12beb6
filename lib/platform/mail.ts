import { createTransport } from "nodemailer";
import { parseConnectionUrl } from "nodemailer/lib/shared";
import { config, isLoopback } from "./config";
import { mailFailure, tidyReply, type MailFault } from "./mail-fault";
import { accessToken, forgetAccessToken } from "./mail-token";

export interface Mail {
  to: string;
  subject: string;
  text: string;
  /** The same on every attempt, so that a mailbox can drop a repeat. */
  id: string;
}

export interface MailOutcome {
  /** Null once the server has taken the mail. */
  fault: MailFault | null;
  reply: string;
}

// RFC 5321 gives a server ten minutes to acknowledge a message, because giving up sooner sends copies.
const TIMEOUTS = { connectionTimeout: 20_000, greetingTimeout: 30_000, socketTimeout: 600_000 };

export function isMailConfigured(): boolean {
  return Boolean(config().smtpUrl);
}

async function connectionOptions(): Promise<object> {
  const { smtpUrl, smtpOAuth } = config();
  const { auth, host = "localhost", ...given } = parseConnectionUrl(smtpUrl);
  return {
    ...TIMEOUTS,
    ...given,
    host,
    auth: smtpOAuth ? { type: "OAuth2", user: auth?.user, accessToken: await accessToken(smtpOAuth) } : auth,
    // Last, so that nothing in the address can undo it.
    ...(auth && !isLoopback(host) && { requireTLS: true, secured: false }),
  };
}

/** Never throws: whatever went wrong is in the outcome. */
export async function sendMail({ to, subject, text, id }: Mail, signal?: AbortSignal): Promise<MailOutcome> {
  const { mailFrom: from, publicUrl } = config();
  const messageId = `<${id}@${new URL(publicUrl).hostname}>`;
  let wasOffered = false;
  try {
    const transport = createTransport(await connectionOptions());
    transport.use("stream", ({ message }, done) => {
      message.processFunc((stream) => ((wasOffered = true), stream));
      done();
    });
    const { response } = await transport
      .sendMail({ from, to: { name: "", address: to }, subject, text, messageId, signal })
      .finally(() => transport.close());
    return { fault: null, reply: tidyReply(response) };
  } catch (error) {
    const failure = mailFailure(error, wasOffered);
    if (failure.fault === "server") forgetAccessToken();
    return failure;
  }
}
