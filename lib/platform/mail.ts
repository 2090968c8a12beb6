import { createTransport } from "nodemailer";
import { config } from "./config";

export interface Mail {
  to: string;
  subject: string;
  text: string;
  /** The same on every attempt, so that a mailbox can drop a repeat. */
  id: string;
}

const TIMEOUT_MS = 10_000;

export function isMailConfigured(): boolean {
  return Boolean(config().smtpUrl);
}

export async function sendMail({ to, subject, text, id }: Mail): Promise<void> {
  const { smtpUrl, mailFrom, publicUrl } = config();
  const transport = createTransport({
    url: smtpUrl,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  const messageId = `<${id}@${new URL(publicUrl).hostname}>`;
  await transport.sendMail({ from: mailFrom, to: { name: "", address: to }, subject, text, messageId });
}

/** The server turned down this address for good, so another attempt would not help. */
export function isAddressRefused(error: unknown): boolean {
  const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
  return command === "RCPT TO" && responseCode >= 500;
}

/** No reply came at all, so the next message would fare no better. */
export function isServerDown(error: unknown): boolean {
  return (error as { responseCode?: number }).responseCode === undefined;
}
