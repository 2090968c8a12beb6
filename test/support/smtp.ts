import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { simpleParser } from "mailparser";
import { SMTPServer, type SMTPServerOptions } from "smtp-server";

export interface ReceivedMail {
  to: string[];
  subject: string;
  text: string;
  messageId: string;
}

interface SmtpOptions extends SMTPServerOptions {
  /** The reply that refuses an address, such as "452 4.2.2 Full". By default, nowhere.example has nobody. */
  refuseAddress?: (address: string) => string | undefined;
  /** Runs once a message has been received, and may give the reply that refuses it. */
  afterData?: (mail: ReceivedMail) => string | void | Promise<string | void>;
}

export function smtpRefusal(reply: string | void) {
  return reply ? Object.assign(new Error(reply.slice(4)), { responseCode: parseInt(reply) }) : undefined;
}

const nobodyAtNowhere = (address: string) =>
  address.endsWith("@nowhere.example") ? "550 No such user" : undefined;

/** A real SMTP server on loopback. */
export async function startSmtp(
  port = 0,
  { refuseAddress = nobodyAtNowhere, afterData, ...options }: SmtpOptions = {},
) {
  const received: ReceivedMail[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: ({ address }, _session, done) => done(smtpRefusal(refuseAddress(address))),
    onData(stream, session, done) {
      simpleParser(stream).then(async ({ subject = "", text = "", messageId = "" }) => {
        const mail = { to: session.envelope.rcptTo.map(({ address }) => address), subject, text, messageId };
        received.push(mail);
        done(smtpRefusal(await afterData?.(mail)));
      }, done);
    },
    ...options,
  });
  // A client that is killed mid-message resets its connection, which is no fault of the server's.
  server.on("error", () => undefined);
  await once(server.listen(port, "127.0.0.1"), "listening");
  const bound = (server.server.address() as AddressInfo).port;
  return {
    url: `smtp://127.0.0.1:${bound}`,
    port: bound,
    received,
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
