import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { DESK, EVERYONE, ownRows } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { fromJson } from "@/lib/ledger/json/from-json";
import { loadOwnRound } from "@/lib/ledger/positions/own-round";
import { letterStatus, LIVE_OR_CANCELLED, loadTrades } from "@/lib/ledger/positions/trades";
import { dayInput, loadRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import { valueAt, type Product } from "@/lib/rules/cells";
import { operation } from "../operation";

/** A supplier gets its own trades, and the desk and regulators everyone's. Cancelled ones are among them. */
export const listTrades = operation({
  roles: EVERYONE,
  input: roundInput,
  run: async (context, { roundId }) => {
    await (context.actor.supplierId ? loadOwnRound(db(), context, roundId) : loadRound(db(), roundId));
    return loadTrades(db(), { roundId, ...LIVE_OR_CANCELLED, ...ownRows(context.actor) });
  },
});

export const getLetter = operation({
  roles: EVERYONE,
  input: z.object({ number: recordId }),
  run: async ({ actor }, { number }) => {
    const row = await db().letter.findFirst({
      where: { number, trade: ownRows(actor) },
      omit: { pdf: true },
      include: {
        trade: true,
        pricing: { select: { strikes: true } },
        requests: { orderBy: { askedAt: "asc" } },
      },
    });
    const { trade, ...letter } = found(row, "letter");
    const versions = await db().letter.findMany({
      where: { tradeId: trade.id },
      orderBy: { version: "desc" },
      select: { number: true },
    });
    const cell = { product: trade.product as Product, quarter: trade.quarter };
    return {
      number,
      roundId: trade.roundId,
      date: trade.date,
      supplierId: trade.supplierId,
      electionReference: trade.electionReference ?? "",
      status: letterStatus(letter, trade),
      document: fromJson.letter(letter.document),
      strike: present(valueAt(fromJson.strikes(letter.pricing.strikes), cell), "a strike"),
      accepted: letter.acceptedAt && { by: letter.acceptedBy, at: letter.acceptedAt.toISOString() },
      /** The trade's letters, the current one first. */
      versions: versions.map((version) => version.number),
      requests: letter.requests.map(({ id, message, askedBy, askedAt, answer, answeredBy, answeredAt }) => ({
        id,
        message,
        askedBy,
        askedAt: askedAt.toISOString(),
        reply: answeredAt && { answer, by: answeredBy, at: answeredAt.toISOString() },
      })),
    };
  },
});

export type LetterView = Awaited<ReturnType<typeof getLetter>>;

/** How many of a day's letters the job has drawn. */
export const getLetterProgress = operation({
  roles: DESK,
  input: dayInput,
  run: async (_context, day) => {
    const total = await db().letter.count({ where: { trade: day } });
    return { total, done: total - (await db().letter.count({ where: { trade: day, pdf: null } })) };
  },
});
