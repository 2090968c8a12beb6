import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { reasonText } from "@/lib/ledger/base/inputs";
import { notify } from "@/lib/ledger/notices/notify";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { nextTradingDay } from "@/lib/rules/calendar";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { command } from "../command";

/** Nothing is erased, since a draft has a log and may hold cover. It is only found no more. */
export const discardRound = command({
  name: "discardRound",
  roles: DESK,
  input: roundInput.extend({ reason: reasonText }),
  locks: ({ roundId }) => ({ round: roundId, chains: [DESK_CHAIN] }),
  async change({ tx, context, round }, { roundId, reason }) {
    const { name, openedAt, terms } = round;
    const advice = nextTradingDay(terms, context.clock.now()) ? " To stop it, suspend its window." : "";
    if (openedAt) throw conflict(`${name} has opened, so it stays on record.${advice}`);
    await tx.round.update({ where: { id: roundId }, data: { discardedAt: context.clock.now() } });
    // The desk's log has it too, because no page leads to the draft's any longer.
    for (const chain of [roundId, DESK_CHAIN])
      await appendAudit(tx, context, chain, "round.discarded", { roundId, name, reason });

    // Only those who lodged cover have heard of a draft.
    const lodgers = await tx.participant.findMany({
      where: { roundId, cover: { some: { reversesId: null, reversedBy: null } } },
    });
    await notify(
      tx,
      context,
      lodgers.map(({ supplierId }) => ({
        kind: "cover",
        key: `${roundId}:discarded`,
        audience: supplierId,
        subject: `${name} will not open`,
        body: ["The credit cover that was recorded for it backs nothing.", `Reason: ${reason}`],
        link: "/supplier",
      })),
    );
  },
});
