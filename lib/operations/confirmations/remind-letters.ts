import { formatCount, formatDay } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { loadUnaccepted, remindedOn, reminderKey } from "@/lib/ledger/letters/awaiting-reply";
import { notify } from "@/lib/ledger/notices/notify";
import { participantInput } from "@/lib/ledger/suppliers/load-participants";
import { command } from "../command";
import { theOpenRound } from "../locks";

export const remindLetters = command({
  name: "remindLetters",
  roles: DESK,
  input: participantInput,
  locks: theOpenRound,
  async change({ tx, context, round }, { roundId, supplierId }) {
    const now = context.clock.now();
    const waiting = (await loadUnaccepted(tx, round, now)).find((one) => one.supplierId === supplierId);
    if (!waiting) throw conflict("None of this supplier's letters has waited two business days.");
    if ((await remindedOn(tx, roundId, irishDate(now))).includes(supplierId)) return;
    const { numbers, firstIssuedAt } = waiting;
    await appendAudit(tx, context, roundId, "letters.reminded", { supplierId, numbers });
    await notify(tx, context, [
      {
        kind: "reminder",
        key: reminderKey(roundId, irishDate(now)),
        audience: supplierId,
        subject: `${round.name}: ${formatCount(numbers.length, "letter")} to accept`,
        body: [
          `Please accept each confirmation letter, or ask for a correction (section 6.2). The oldest was issued on ${formatDay(irishDate(firstIssuedAt))}.`,
        ],
        link: `/supplier/trades?round=${roundId}&status=To+accept`,
      },
    ]);
  },
});
