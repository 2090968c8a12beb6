import type { MailFault } from "@/lib/platform/mail-fault";

/** A fault of one mail. The server's own is no mail's fault, and counts against none. */
export type DeliveryFault = Exclude<MailFault, "server">;

/** With waits that double from a minute up to an hour, this many tries take about three days. */
const THREE_DAYS = 78;

export const FAULTS: Record<DeliveryFault, { tries: number; cause: string }> = {
  address: { tries: 1, cause: "Bad address" },
  policy: { tries: THREE_DAYS, cause: "Our server will not relay it" },
  busy: { tries: THREE_DAYS, cause: "Put off by the server" },
  message: { tries: 3, cause: "Its content was refused" },
  // Each of these tries may have delivered a copy.
  unanswered: { tries: 3, cause: "No answer: it may have arrived" },
};

export function waitSeconds(failures: number): number {
  return Math.min(3600, 60 * 2 ** (failures - 1));
}
