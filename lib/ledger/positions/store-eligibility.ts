import { formatMw } from "@/lib/exact/format";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { toJson, type Db } from "@/lib/platform/db";
import type { Amendment } from "@/lib/platform/generated/client";
import { cellKey, cellName, gridCells, hasCell, type Cell, type Grid } from "@/lib/rules/cells";
import { cellsNotOnOffer } from "@/lib/rules/election";
import { changesBetweenMatrices, type EligibilityChange } from "@/lib/rules/eligibility";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { fromJson } from "../json/from-json";
import { notify } from "../notices/notify";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipant } from "../suppliers/load-participants";
import { loadCommitments } from "./holdings";
import { isPoolFixed } from "./pool";

export function cellsOfAmendment({
  percent,
  eligibility,
}: Pick<Amendment, "percent" | "eligibility">): Cell[] {
  return fromJson.eligibilityChanges(eligibility) ?? gridCells(fromJson.grid(percent));
}

/** What a new matrix would change, and why any of that is not allowed. Fields are `mw.PRODUCT.QUARTER`. */
export async function checkEligibility(
  tx: Db,
  round: LoadedRound,
  supplierId: string,
  mw: Grid,
): Promise<{ changes: EligibilityChange[]; problems: Problem[]; version: number }> {
  const participant = await loadParticipant(tx, round.id, supplierId);
  const changes = changesBetweenMatrices(participant.eligibilityMw, mw);

  const traded = (await loadCommitments(tx, round.id, [supplierId])).get(supplierId) ?? [];
  // Its percentages were approved as so many MW.
  const proposed = await tx.amendment.findMany({
    where: { roundId: round.id, supplierId, status: "proposed" },
  });
  const inFixedPool = !participant.newEntrant && (await isPoolFixed(tx, round));
  const frozen = changes.flatMap((change) => {
    const field = `mw.${cellKey(change)}`;
    const stays = `${cellName(change)} stays at ${formatMw(change.beforeMw)}`;
    const amendment = proposed.find((one) => hasCell(cellsOfAmendment(one), change));
    if (amendment) return { field, message: `${stays} while amendment ${amendment.id} waits` };
    if (hasCell(traded, change))
      return {
        field,
        message: `${stays}: ${participant.name} has traded on it. If it was mistyped, choose “Correct the eligibility”`,
      };
    return inFixedPool ? { field, message: `${stays}: the supplemental quantities were fixed from it` } : [];
  });
  return {
    changes,
    problems: [...cellsNotOnOffer(round.cells, mw, "mw"), ...frozen],
    version: participant.matrices.length + 1,
  };
}

export async function appendEligibility(
  tx: Db,
  context: Context,
  roundId: string,
  matrix: { supplierId: string; version: number; mw: Grid; isCorrection?: true },
): Promise<void> {
  await tx.eligibility.create({
    data: { ...matrix, roundId, mw: toJson(matrix.mw), recordedAt: context.clock.now() },
  });
  await appendAudit(tx, context, roundId, "eligibility.set", matrix);
}

/** Stores a whole matrix as a new version, unless nothing changes. The caller holds the round's lock. */
export async function storeEligibility(
  tx: Db,
  context: Context,
  round: LoadedRound,
  supplierId: string,
  mw: Grid,
): Promise<void> {
  const { changes, problems, version } = await checkEligibility(tx, round, supplierId, mw);
  throwIfAny(problems);
  if (changes.length === 0) return;
  await appendEligibility(tx, context, round.id, { supplierId, version, mw });
  if (!round.openedAt) return;
  await notify(tx, context, [
    {
      kind: "round",
      key: `${round.id}:eligibility:${version}`,
      audience: supplierId,
      subject: `${round.name}: your eligibility has changed`,
      body: [
        changes
          .map(
            (change) =>
              `${cellName(change)}: ${formatMw(change.afterMw)}, where it was ${formatMw(change.beforeMw)}`,
          )
          .join("\n"),
      ],
      link: `/supplier?round=${round.id}`,
    },
  ]);
}
