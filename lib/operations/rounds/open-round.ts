import { formatDay } from "@/lib/exact/format";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { announce } from "@/lib/ledger/notices/notify";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { tradingDays } from "@/lib/rules/calendar";
import { command } from "../command";
import { theRound } from "../locks";
import { openingChecklist } from "./opening-checklist";

export const openRound = command({
  name: "openRound",
  roles: DESK,
  input: roundInput,
  locks: theRound,
  async change({ tx, context, round }, { roundId }) {
    if (round.openedAt) return;
    const missing = (await openingChecklist(tx, round, context.clock.now())).flatMap((item) => item.missing);
    if (missing.length > 0) throw conflict(`The round cannot open yet. ${missing.join(" ")}`);

    const { terms } = round;
    await tx.round.update({ where: { id: roundId }, data: { openedAt: context.clock.now() } });
    await tx.tradingDay.createMany({ data: tradingDays(terms).map((day) => ({ ...day, roundId })) });
    await appendAudit(tx, context, roundId, "round.opened", { name: round.name, terms });
    await announce(tx, context, roundId, {
      kind: "round",
      key: "opened",
      subject: `${round.name} opens on ${formatDay(terms.window.first)}`,
      body: [
        `The Subscription Window runs from ${formatDay(terms.window.first)} to ${formatDay(terms.window.last)}, and the Supplemental Window from ${formatDay(terms.supplementalWindow.first)} to ${formatDay(terms.supplementalWindow.last)}.`,
        `Elections are taken from ${terms.electionHours.opens} until ${terms.electionHours.closes}, Irish time, on each trading day.`,
      ],
    });
  },
});
