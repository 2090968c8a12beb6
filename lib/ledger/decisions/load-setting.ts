import type { IsoDate } from "@/lib/exact/dates";
import { selectRows, sql } from "@/lib/platform/bulk";
import type { Db } from "@/lib/platform/db";
import type { Election as ElectionRow, TradingDay } from "@/lib/platform/generated/client";
import type { DayStart } from "@/lib/rules/election";
import { chainHead, type ChainHead } from "../audit/append-audit";
import { loadDayStart } from "../positions/day-start";
import { findDay } from "../rounds/load-day";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipants, type LoadedParticipant } from "../suppliers/load-participants";
import type { Submission } from "./submission";

/** All that is stored which bears on some submissions. */
export interface Setting {
  date: IsoDate;
  /** Undefined if the date is no trading day. */
  day: TradingDay | undefined;
  participants: LoadedParticipant[];
  start: DayStart;
  /** These suppliers' elections that stand on the day. */
  standing: ElectionRow[];
  /** Their elections that a submission may be a retry of. */
  attempts: ElectionRow[];
  head: ChainHead;
}

/** Asked for together, so that in the initial window it is one statement. */
export async function loadSetting(
  tx: Db,
  round: LoadedRound,
  date: IsoDate,
  submissions: Submission[],
): Promise<Setting> {
  const ids = [...new Set(submissions.map(({ supplierId }) => supplierId))];
  const keys = submissions.map(({ idempotencyKey }) => idempotencyKey);
  const theirs = sql`SELECT * FROM "Election" WHERE "supplierId" = ANY(${ids})`;
  const [day, participants, start, standing, attempts, head] = await Promise.all([
    findDay(tx, round.id, date),
    loadParticipants(tx, round.id, ids),
    loadDayStart(tx, round, date, ids),
    selectRows<ElectionRow>(
      tx,
      sql`${theirs} AND "roundId" = ${round.id} AND "date" = ${date} AND "refusal" IS NULL`,
    ),
    selectRows<ElectionRow>(tx, sql`${theirs} AND "idempotencyKey" = ANY(${keys})`),
    chainHead(tx, round.id),
  ]);
  return { date, day, participants, start, standing, attempts, head };
}
