import { groupBy, present } from "@/lib/exact/collections";
import { isZero } from "@/lib/exact/decimal";
import { formatCount, formatDay, formatEur, formatMw } from "@/lib/exact/format";
import { insertRows } from "@/lib/platform/bulk";
import { fromJson, toJson, type Db } from "@/lib/platform/db";
import type { Pricing } from "@/lib/platform/generated/client";
import { enqueue } from "@/lib/platform/jobs";
import { cellKey, cellName, valueAt, type Grid } from "@/lib/rules/cells";
import type { Line } from "@/lib/rules/line";
import type { Strike } from "@/lib/rules/strike";
import { monthsOfQuarter } from "@/lib/settlement/months";
import type { Context } from "../base/context";
import { flagMonths } from "../delivery/flag-months";
import { notify, type NewNotice } from "../notices/notify";
import { LIVE_OR_CANCELLED, loadTrades } from "../positions/trades";
import { loadLetterhead } from "../rounds/letterhead";
import type { LoadedRound } from "../rounds/load-round";
import { letterDocument, type LetterFacts } from "./letter-document";

const LETTERS_PER_INSERT = 200;

export interface IssuedLetter {
  number: string;
  tradeId: string;
  version: number;
  strikeEur: string;
}

function confirmationNotice(
  round: LoadedRound,
  pricing: Pricing,
  supplierId: string,
  letters: LetterFacts[],
): NewNotice {
  const { number: key, reason } = present(letters[0], "a letter");
  const what = formatCount(letters.length, reason ? "superseding confirmation" : "confirmation");
  return {
    kind: "confirmation",
    key,
    audience: supplierId,
    subject: `${round.name}: ${what} for ${formatDay(pricing.date)}`,
    body: [
      ...(reason ? [`Reason for the correction: ${reason}`] : []),
      letters
        .map(
          ({ number, trade, strike }) =>
            `${number}: ${cellName(trade)}, ${isZero(trade.mw) ? "cancelled" : `${formatMw(trade.mw)} at ${formatEur(strike.strike)}/MWh`}`,
        )
        .join("\n"),
      "Please check each letter, then accept it or ask for a correction (section 6.2).",
    ],
    link: `/supplier/trades?round=${round.id}`,
  };
}

/** Numbers run per supplier, so that none shows how much others have traded. */
async function letterNumbers(tx: Db, roundId: string): Promise<(supplierId: string) => string> {
  const counts = await tx.$queryRaw<{ supplierId: string; issued: number }[]>`
    SELECT t."supplierId", count(*)::int AS "issued" FROM "Letter" l JOIN "Trade" t ON t."id" = l."tradeId"
    WHERE t."roundId" = ${roundId} GROUP BY 1`;
  const issued = new Map(counts.map((count) => [count.supplierId, count.issued]));
  return (supplierId) => {
    const next = (issued.get(supplierId) ?? 0) + 1;
    issued.set(supplierId, next);
    return `${roundId}.${supplierId}.${String(next).padStart(4, "0")}`;
  };
}

/**
 * A letter for each of the day's trades that has none at this strike, or else for those that are `restated`.
 * Their PDFs are drawn afterwards, by a job.
 */
export async function issueLetters(
  tx: Db,
  context: Context,
  round: LoadedRound,
  pricing: Pricing,
  restated?: { tradeIds: string[]; reason: string },
): Promise<IssuedLetter[]> {
  const { roundId, date, formulaVersion } = pricing;
  const { reason } = restated ?? pricing;
  const strikes = fromJson<Grid<Strike>>(pricing.strikes);
  const issuedAt = context.clock.now();
  const letterhead = await loadLetterhead(tx);
  const nextNumber = await letterNumbers(tx, roundId);
  const suppliers = new Map((await tx.supplier.findMany()).map((supplier) => [supplier.id, supplier]));
  const elections = await tx.election.findMany({
    where: { roundId, date, refusal: null },
    select: { reference: true, lines: true, sharedLines: true },
  });
  const linesOf = new Map(
    elections.map(({ reference, lines, sharedLines }) => [reference, fromJson<Line[]>(sharedLines ?? lines)]),
  );

  const amendments = await tx.amendment.findMany({
    where: { roundId, date, status: "agreed" },
    orderBy: { settledAt: "desc" },
  });
  const chosen = restated && { id: { in: restated.tradeIds }, ...LIVE_OR_CANCELLED };

  const letters = (await loadTrades(tx, { roundId, date, ...chosen })).flatMap((trade): LetterFacts[] => {
    const strike = present(valueAt(strikes, trade), "a strike");
    if (!restated && trade.letter?.strikeEur === strike.strike) return [];
    const supplier = present(suppliers.get(trade.supplierId), "a supplier");
    const amendment = amendments.find(
      ({ supplierId, percent }) => supplierId === supplier.id && valueAt(fromJson<Grid>(percent), trade),
    );
    const lines = amendment ? fromJson<Line[]>(amendment.lines) : linesOf.get(trade.electionReference);
    const line = present(
      lines?.find((one) => cellKey(one) === cellKey(trade)),
      "a line",
    );
    return [
      {
        number: nextNumber(supplier.id),
        issuedAt,
        letterhead,
        round,
        supplier,
        trade,
        line,
        amendmentId: amendment?.id,
        strike,
        formulaVersion,
        reason,
      },
    ];
  });
  const summary = ({ number, trade, strike }: LetterFacts): IssuedLetter => ({
    number,
    tradeId: trade.id,
    version: (trade.letter?.version ?? 0) + 1,
    strikeEur: strike.strike,
  });

  await tx.letter.updateMany({
    where: { number: { in: letters.flatMap(({ trade }) => trade.letter?.number ?? []) } },
    data: { supersededAt: issuedAt },
  });
  // In parts, so that a large day leaves the server free to stamp elections in between.
  for (let start = 0; start < letters.length; start += LETTERS_PER_INSERT) {
    const part = letters.slice(start, start + LETTERS_PER_INSERT);
    await insertRows(
      tx,
      "Letter",
      part.map((letter) => ({
        ...summary(letter),
        pricingId: pricing.id,
        issuedAt,
        document: toJson(letterDocument(letter)),
      })),
    );
  }
  await notify(
    tx,
    context,
    [...groupBy(letters, ({ supplier }) => supplier.id)].map(([id, own]) =>
      confirmationNotice(round, pricing, id, own),
    ),
  );
  await flagMonths(
    tx,
    letters.flatMap(({ trade }) => monthsOfQuarter(trade.quarter)),
    roundId,
  );
  await enqueue(tx, "draw-letters");
  return letters.map(summary);
}
