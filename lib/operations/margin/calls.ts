import { z } from "zod";
import { dec } from "@/lib/exact/decimal";
import { formatDay, formatEur } from "@/lib/exact/format";
import { decimalText } from "@/lib/exact/schemas";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { isUnmet, loadCalls } from "@/lib/ledger/delivery/margin-calls";
import { notify, type NewNotice } from "@/lib/ledger/notices/notify";
import { roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import type { Call } from "@/lib/settlement/calls";
import { command } from "../command";
import { theOpenRound } from "../locks";
import { loadMarginStandings, type MarginStanding } from "@/lib/ledger/delivery/margin-standing";

export const RUN_AGAIN = "trades or payments have changed since the latest run. Run margin again first.";

export const callsField = z
  .array(z.object({ supplierId: recordId, amountEur: decimalText }))
  .min(1, "must name a supplier")
  .max(1000);

function callNotice(round: LoadedRound, call: Call, { margin, unmetCalls }: MarginStanding): NewNotice {
  return {
    kind: "margin",
    key: call.number,
    audience: call.supplierId,
    subject: `${round.name}: margin call of ${formatEur(call.amountEur)}, due by ${formatDay(call.dueOn)}`,
    body: [
      `Your exposure is ${formatEur(margin.exposure)}, against ${formatEur(margin.coverHeld)} of cover. Call ${call.number} is met once the desk holds ${formatEur(call.requiredEur)}.`,
      ...unmetCalls.map(
        ({ number, dueOn }) =>
          `It includes what is left of call ${number}, which keeps its date of ${formatDay(dueOn)}.`,
      ),
    ],
    link: `/supplier/margin?round=${round.id}`,
  };
}

/** Each amount must be the one that the latest run gives against the cover held now, as the desk was shown it. */
export const issueMarginCalls = command({
  name: "issueMarginCalls",
  roles: DESK,
  input: roundInput.extend({ calls: callsField }),
  locks: theOpenRound,
  async change({ tx, context, round }, { roundId, calls: wanted }) {
    const standings = await loadMarginStandings(tx, round, context.clock.now());
    const issued = [...new Map(wanted.map((one) => [one.supplierId, one.amountEur]))].map(
      ([supplierId, amountEur]) => {
        const standing = standings.find((one) => one.supplierId === supplierId);
        if (standing?.outdated) throw conflict(`${supplierId}’s ${RUN_AGAIN}`);
        if (!standing?.call) throw conflict(`The latest run gives no further call on ${supplierId}.`);
        if (!dec(standing.call.amountEur).eq(amountEur)) {
          throw conflict(
            `The call on ${supplierId} is now ${formatEur(standing.call.amountEur)}. Check it again.`,
          );
        }
        return { call: standing.call, notice: callNotice(round, standing.call, standing) };
      },
    );
    const calls = issued.map(({ call }) => call);
    await tx.marginCall.createMany({ data: calls.map((call) => ({ ...call, roundId })) });
    for (const call of calls) await appendAudit(tx, context, roundId, "margin.called", call);
    await notify(
      tx,
      context,
      issued.map(({ notice }) => notice),
    );
    return { numbers: calls.map(({ number }) => number) };
  },
});

/** For a call made from a wrong price, or one that a later run or a payment has made needless. */
export const withdrawMarginCall = command({
  name: "withdrawMarginCall",
  roles: DESK,
  input: roundInput.extend({ number: recordId, reason: reasonText }),
  locks: theOpenRound,
  async change({ tx, context, round }, { roundId, number, reason }) {
    const now = context.clock.now();
    const call = found((await loadCalls(tx, now, { roundId, number }))[0], "margin call");
    if (!isUnmet(call)) throw conflict("That call is already met or withdrawn.");
    const { supplierId, amountEur } = call;
    await tx.marginCall.update({ where: { number }, data: { withdrawnAt: now, reason } });
    await appendAudit(tx, context, roundId, "margin.call-withdrawn", {
      number,
      supplierId,
      amountEur,
      reason,
    });
    await notify(tx, context, [
      {
        kind: "margin",
        key: `${number} withdrawn`,
        audience: supplierId,
        subject: `${round.name}: the margin call of ${formatEur(amountEur)} is withdrawn`,
        body: [`Call ${number} need not be met. Reason: ${reason}`],
        link: `/supplier/margin?round=${roundId}`,
      },
    ]);
  },
});
