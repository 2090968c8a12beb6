import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export interface ReceivedMail {
  to: string[];
  subject: string;
  text: string;
  messageId: string;
}

/** A real SMTP server on loopback. It refuses any address at nowhere.example. */
export async function startSmtp(port = 0) {
  const received: ReceivedMail[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: ({ address }, _session, done) =>
      done(
        address.endsWith("@nowhere.example")
          ? Object.assign(new Error("No such user"), { responseCode: 550 })
          : undefined,
      ),
    onData(stream, session, done) {
      simpleParser(stream).then(({ subject = "", text = "", messageId = "" }) => {
        received.push({
          to: session.envelope.rcptTo.map(({ address }) => address),
          subject,
          text,
          messageId,
        });
        done();
      }, done);
    },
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
