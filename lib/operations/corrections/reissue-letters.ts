import { canonicalJson } from "@/lib/exact/canonical";
import { groupBy, present } from "@/lib/exact/collections";
import { formatCount } from "@/lib/exact/format";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { reasonText } from "@/lib/ledger/base/inputs";
import { fromJson } from "@/lib/ledger/json/from-json";
import { issueLetters } from "@/lib/ledger/letters/issue-letters";
import { buyerOf } from "@/lib/ledger/letters/letter-document";
import { LIVE } from "@/lib/ledger/positions/trades";
import { currentPricing } from "@/lib/ledger/prices/price-day";
import { loadLetterhead } from "@/lib/ledger/rounds/letterhead";
import { loadParticipant, participantInput } from "@/lib/ledger/suppliers/load-participants";
import { command } from "../command";
import { theOpenRound } from "../locks";

/** Supersedes those of a supplier's letters that have its name or address, or the seller's, as they no longer are. */
export const reissueLetters = command({
  name: "reissueLetters",
  roles: DESK,
  input: participantInput.extend({ reason: reasonText }),
  locks: theOpenRound,
  secondPerson: true,
  async change({ tx, context, round, register }, { roundId, supplierId, reason }) {
    const { name } = await loadParticipant(tx, roundId, supplierId);
    const buyer = buyerOf(await tx.supplier.findUniqueOrThrow({ where: { id: supplierId } }));
    const issuer = canonicalJson((await loadLetterhead(tx)).issuer);
    const current = await tx.letter.findMany({
      where: { supersededAt: null, trade: { roundId, supplierId, ...LIVE } },
      select: { tradeId: true, document: true, trade: { select: { date: true } } },
      orderBy: { number: "asc" },
    });
    const outdated = current.filter((letter) => {
      const document = fromJson.letter(letter.document);
      const facts = document.blocks.flatMap((block) => (block.type === "facts" ? block.facts : []));
      return canonicalJson(document.issuer) !== issuer || new Map(facts).get("Buyer") !== buyer;
    });
    if (outdated.length === 0)
      throw conflict(`Every letter of ${name} has today's names and addresses. Mend those first.`);

    const summary = `${formatCount(outdated.length, "letter")} of ${name}: reissued with today's names and addresses, and the same figures.`;
    await register({ kind: "reissue", supplierId, date: null, summary, reason });
    for (const [date, ofDay] of groupBy(outdated, ({ trade }) => trade.date)) {
      const pricing = present(await currentPricing(tx, roundId, date), "the day's prices");
      const letters = await issueLetters(tx, context, round, pricing, {
        tradeIds: ofDay.map(({ tradeId }) => tradeId),
        reason,
      });
      await appendAudit(tx, context, roundId, "letters.reissued", { supplierId, date, letters });
    }
    return { letters: outdated.length };
  },
});
