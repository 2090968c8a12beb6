import { sendCommand, type Outcome } from "@/components/form/send";
import type { IsoDate } from "@/lib/exact/dates";
import type { Receipt } from "@/lib/ledger/decisions/receipt";
import type { Grid } from "@/lib/rules/cells";

const ATTEMPT_TIMEOUT_MS = 10_000;
const PAUSES_MS = [500, 1500];

const UNCONFIRMED =
  "There is no receipt yet, so this election may not have been received. What you typed is kept. Submit it again: if it did arrive you get its receipt, and it is never counted twice.";

/** Sends an election, and tries again by itself while no answer comes. */
export async function sendElection(election: {
  roundId: string;
  date: IsoDate;
  percent: Grid;
  idempotencyKey: string;
}): Promise<Outcome<Receipt>> {
  let unanswered = false;
  for (const pause of [0, ...PAUSES_MS]) {
    if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
    const outcome = await sendCommand(
      "submitElection",
      { ...election, declarationAccepted: true },
      ATTEMPT_TIMEOUT_MS,
    );
    if (outcome.ok) return outcome;
    // A refusal of a retry says nothing of the attempt that went unanswered.
    if (outcome.code !== "unknown") return unanswered ? { ...outcome, message: UNCONFIRMED } : outcome;
    unanswered = true;
  }
  return { ok: false, code: "unknown", message: UNCONFIRMED, problems: [] };
}
