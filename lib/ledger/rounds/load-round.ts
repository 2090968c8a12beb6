import { z } from "zod";
import { isoDate } from "@/lib/exact/schemas";
import { selectRows, sql } from "@/lib/platform/bulk";
import type { Db } from "@/lib/platform/db";
import type { Round } from "@/lib/platform/generated/client";
import { gridCells, makeGrid, type Cell } from "@/lib/rules/cells";
import { cellsOnOffer, type RoundTerms } from "@/lib/rules/terms";
import { lockChain } from "../audit/append-audit";
import { conflict, found } from "../base/errors";
import { recordId } from "../base/inputs";
import { fromJson } from "../json/from-json";

export interface LoadedRound extends Omit<Round, "terms" | "unpricedCells"> {
  terms: RoundTerms;
  /** The cells on offer, with those that a draft has not priced yet. */
  cells: Cell[];
}

export const roundInput = z.object({ roundId: recordId });
export const dayInput = roundInput.extend({ date: isoDate });

// Equal terms are one object, so that what the rules work out from them is worked out once.
const MAX_SHARED_TERMS = 100;
const sharedTerms = new Map<string, RoundTerms>();

export function toLoadedRound({ terms: stored, unpricedCells, ...round }: Round): LoadedRound {
  const text = JSON.stringify(stored);
  if (sharedTerms.size > MAX_SHARED_TERMS) sharedTerms.clear();
  const terms = sharedTerms.get(text) ?? fromJson.terms(stored);
  sharedTerms.set(text, terms);
  const cells = gridCells(makeGrid([...cellsOnOffer(terms), ...fromJson.cells(unpricedCells)], () => true));
  return { ...round, terms, cells };
}

export async function loadRound(tx: Db, roundId: string): Promise<LoadedRound> {
  const [round] = await selectRows<Round>(
    tx,
    sql`SELECT * FROM "Round" WHERE "id" = ${roundId} AND "discardedAt" IS NULL`,
  );
  return toLoadedRound(found(round, "round"));
}

/** Every change to a round starts here, so its changes happen one after another across all app processes. */
export async function lockRound(tx: Db, roundId: string): Promise<LoadedRound> {
  await lockChain(tx, roundId);
  return loadRound(tx, roundId);
}

export async function lockOpenRound(tx: Db, roundId: string): Promise<LoadedRound> {
  const round = await lockRound(tx, roundId);
  if (!round.openedAt) throw conflict(`${round.name} is still a draft.`);
  return round;
}

/** A draft has nothing to report, and only the desk knows of it. */
export async function loadOpenedRound(tx: Db, roundId: string): Promise<LoadedRound> {
  const round = await loadRound(tx, roundId);
  return found(round.openedAt && round, "round");
}
