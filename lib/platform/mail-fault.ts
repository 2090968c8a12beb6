import { certificateFault } from "./certificate-fault";

/** Only "address" is the recipient's fault, and only "server" holds up other mail. */
export type MailFault = "server" | "address" | "policy" | "busy" | "message" | "unanswered";

export interface MailFailure {
  fault: MailFault;
  /** The server's own words, if it had any. */
  reply: string;
}

const MAX_REPLY_LENGTH = 1000;

export function tidyReply(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .slice(0, MAX_REPLY_LENGTH);
}

/** RFC 3463's codes for a mailbox that is unknown, moved or disabled. Without a code, the words decide. */
function isBadAddress(reply: string): boolean {
  const status = /^\d{3}[ -](5\.\d+\.\d+)/.exec(reply)?.[1];
  if (/relay|authenticat|sender/i.test(reply)) return false;
  if (status && status !== "5.0.0") return /^5\.(1\.([0-46]|10)|2\.1)$/.test(status);
  return /^55[013]/.test(reply) && !/denied|policy|block|spam|permit/i.test(reply);
}

function faultOf(command: string, code: number, reply: string): MailFault {
  // Once a recipient is named, the refusal may be of this mail alone, which must then not hold up the rest.
  const isTooLarge = command === "MAIL FROM" && code === 552;
  if (command !== "RCPT TO" && command !== "DATA" && !isTooLarge) return "server";
  if (code < 500) return "busy";
  if (command !== "RCPT TO") return "message";
  return isBadAddress(reply) ? "address" : "policy";
}

/** Reads what the mail library threw. `wasOffered` says whether the login was over and the message on its way. */
export function mailFailure(error: unknown, wasOffered: boolean): MailFailure {
  const { command = "", responseCode, response = "", message = "" } = error as Error & SmtpDetails;
  const certificate = certificateFault(error);
  if (certificate) return { fault: "server", reply: `The server was refused: ${certificate}.` };
  const reply = tidyReply(response || message);
  if (responseCode === undefined) return { fault: wasOffered ? "unanswered" : "server", reply };
  if (command === "STARTTLS")
    return {
      fault: "server",
      reply: `The server would not start TLS, and no password is sent without it: ${reply}`,
    };
  return { fault: faultOf(command, responseCode, reply), reply };
}

interface SmtpDetails {
  command?: string;
  responseCode?: number;
  response?: string;
}
