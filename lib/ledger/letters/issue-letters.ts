import { groupBy, present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { isZero } from "@/lib/exact/decimal";
import { formatCount, formatDay, formatEur, formatMw } from "@/lib/exact/format";
import { insertRows } from "@/lib/platform/bulk";
import { toJson, type Db } from "@/lib/platform/db";
import type { Pricing } from "@/lib/platform/generated/client";
import { enqueue } from "@/lib/platform/jobs";
import { cellName, hasCell, valueAt } from "@/lib/rules/cells";
import type { Line } from "@/lib/rules/line";
import { monthsOfQuarter } from "@/lib/settlement/months";
import { appendAudit } from "../audit/append-audit";
import { SYSTEM } from "../base/actor";
import type { Context } from "../base/context";
import { flagMonths } from "../delivery/flag-months";
import { fromJson } from "../json/from-json";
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

/** The lines to which amendments have restated a day's trades, the latest first. */
async function loadAmendedLines(
  tx: Db,
  roundId: string,
  date: IsoDate,
): Promise<{ id: string; supplierId: string; line: Line }[]> {
  const amendments = await tx.amendment.findMany({
    where: { roundId, changes: { array_contains: [{ date }] } },
    orderBy: { settledAt: "desc" },
  });
  return amendments.flatMap(({ id, supplierId, changes, lines }) => {
    const dates = fromJson.amended(changes).map((change) => change.date);
    return fromJson
      .lines(lines)
      .flatMap((line, index) => (dates[index] === date ? { id, supplierId, line } : []));
  });
}

/** A new letter answers what was asked about the one before, which can no longer be accepted or queried. */
async function answerRequests(
  tx: Db,
  context: Context,
  roundId: string,
  letters: LetterFacts[],
): Promise<void> {
  const successors = new Map(
    letters.flatMap((letter) => (letter.trade.letter ? [[letter.trade.letter.number, letter]] : [])),
  );
  const requests = await tx.correctionRequest.findMany({
    where: { answeredAt: null, letterNumber: { in: [...successors.keys()] } },
  });
  for (const { id, letterNumber } of requests) {
    const { number, supplier, reason } = present(successors.get(letterNumber), "a superseding letter");
    const answer = `Letter ${number} supersedes this one. Reason: ${reason}`;
    await tx.correctionRequest.update({
      where: { id },
      data: { answer, answeredBy: SYSTEM.name, answeredAt: context.clock.now() },
    });
    await appendAudit(tx, { ...context, actor: SYSTEM }, roundId, "correction.answered", {
      supplierId: supplier.id,
      number: letterNumber,
      answer,
    });
  }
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
  const strikes = fromJson.strikes(pricing.strikes);
  const issuedAt = context.clock.now();
  const letterhead = await loadLetterhead(tx);
  const nextNumber = await letterNumbers(tx, roundId);
  const suppliers = new Map((await tx.supplier.findMany()).map((supplier) => [supplier.id, supplier]));
  const elections = await tx.election.findMany({
    where: { roundId, date, refusal: null },
    select: { reference: true, lines: true, sharedLines: true },
  });
  const linesOf = new Map(
    elections.map(({ reference, lines, sharedLines }) => [reference, fromJson.lines(sharedLines ?? lines)]),
  );

  const amended = await loadAmendedLines(tx, roundId, date);
  const chosen = restated && { id: { in: restated.tradeIds }, ...LIVE_OR_CANCELLED };

  const letters = (await loadTrades(tx, { roundId, date, ...chosen })).flatMap((trade): LetterFacts[] => {
    const strike = present(valueAt(strikes, trade), "a strike");
    if (!restated && trade.letter?.strikeEur === strike.strike) return [];
    const supplier = present(suppliers.get(trade.supplierId), "a supplier");
    const amendment = amended.find((one) => one.supplierId === supplier.id && hasCell([one.line], trade));
    const line = present(
      amendment?.line ?? linesOf.get(trade.electionReference)?.find((one) => hasCell([one], trade)),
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
  await answerRequests(tx, context, roundId, letters);
  await flagMonths(
    tx,
    letters.flatMap(({ trade }) => monthsOfQuarter(trade.quarter)),
    roundId,
  );
  await enqueue(tx, "draw-letters");
  return letters.map(summary);
}
