import { formatDay } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { reasonText } from "@/lib/ledger/base/inputs";
import { unfinaliseDay } from "@/lib/ledger/decisions/finalise-day";
import { announce } from "@/lib/ledger/notices/notify";
import { hasLaterElection, loadDay } from "@/lib/ledger/rounds/load-day";
import { dayInput } from "@/lib/ledger/rounds/load-round";
import { command } from "../command";
import { theOpenRound } from "../locks";

/** So that a form which came in time can be keyed in. The window itself does not reopen. */
export const reopenDay = command({
  name: "reopenDay",
  roles: DESK,
  input: dayInput.extend({ reason: reasonText }),
  locks: theOpenRound,
  async change({ tx, context, round }, { roundId, date, reason }) {
    const day = await loadDay(tx, roundId, date);
    if (day.status === "open") throw conflict(`${formatDay(date)} is not closed.`);
    if (day.status === "confirmed")
      throw conflict(`${formatDay(date)} is confirmed, so it cannot be reopened.`);
    if (await hasLaterElection(tx, roundId, date))
      throw conflict(`A later day has an election, so ${formatDay(date)} cannot be reopened.`);
    await unfinaliseDay(tx, context, day, reason);
    // The reason may name a supplier, so it stays in the log, which only the desk and regulators read.
    await announce(tx, context, roundId, {
      kind: "round",
      key: `reopened:${date}:${day.closings}`,
      subject: `${round.name}: ${formatDay(date)} is reopened`,
      body: [
        "The day's quantities are provisional until the desk closes it again. No new election is taken. You will be told of any change.",
      ],
    });
  },
});
