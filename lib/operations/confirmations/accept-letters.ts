import { z } from "zod";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { TRADERS } from "@/lib/ledger/base/actor";
import { supplierIdOf } from "@/lib/ledger/base/context";
import { conflict, found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { command } from "../command";
import { theRound } from "../locks";

export const acceptLetters = command({
  name: "acceptLetters",
  roles: TRADERS,
  input: roundInput.extend({ numbers: z.array(recordId).min(1).max(2000) }),
  locks: theRound,
  async change({ tx, context }, { roundId, numbers }) {
    const supplierId = supplierIdOf(context);
    const own = await tx.letter.findMany({
      where: { number: { in: numbers }, trade: { roundId, supplierId } },
      select: { number: true, supersededAt: true, acceptedAt: true },
    });
    for (const number of numbers) {
      const letter = found(
        own.find((one) => one.number === number),
        "letter",
      );
      if (letter.supersededAt)
        throw conflict(`Letter ${number} has been superseded. Reload the page to see the new one.`);
    }
    const accepted = own.filter(({ acceptedAt }) => !acceptedAt).map(({ number }) => number);
    if (accepted.length === 0) return;
    await tx.letter.updateMany({
      where: { number: { in: accepted } },
      data: { acceptedAt: context.clock.now(), acceptedBy: context.actor.name },
    });
    await appendAudit(tx, context, roundId, "letters.accepted", { supplierId, numbers: accepted });
  },
});
