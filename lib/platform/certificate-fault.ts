import { errorCode } from "./setup-error";

const UNTRUSTED = /self.signed|unable.to.(verify|get)/i;

/** Why a server's certificate was refused and what to do, if that is the fault. `howToTrust` ends the advice. */
export function certificateFault(
  error: unknown,
  howToTrust = "set NODE_EXTRA_CA_CERTS to that file",
): string | undefined {
  if (!(error instanceof Error)) return undefined;
  // The mail library replaces the code with its own, and keeps the message.
  const words = `${errorCode(error)} ${error.message}`;
  if (!/cert|signature/i.test(words)) return certificateFault(error.cause, howToTrust);
  if (UNTRUSTED.test(words))
    return `its certificate is self-signed, or from an authority that this machine does not know. Save that certificate, or its authority's, as a PEM file, and ${howToTrust}`;
  if (/altname/i.test(words)) return "its certificate is for another host name. Use the name that is on it";
  if (/has.expired|not.yet.valid/i.test(words))
    return "its certificate is out of date. Renew it, or check this machine's clock";
  return undefined;
}
