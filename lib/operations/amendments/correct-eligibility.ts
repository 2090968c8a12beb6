import type { IsoDate } from "@/lib/exact/dates";
import { throwIfAny } from "@/lib/exact/input-error";
import { afterEligibility } from "@/lib/ledger/amendments/apply-amendment";
import { daysElectedIn, describeEligibility } from "@/lib/ledger/amendments/plan-amendment";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { reasonText } from "@/lib/ledger/base/inputs";
import { decideAgain } from "@/lib/ledger/decisions/decide-again";
import { appendEligibility } from "@/lib/ledger/positions/store-eligibility";
import { loadConfirmedDays } from "@/lib/ledger/rounds/load-day";
import {
  loadParticipant,
  participantInput,
  type LoadedParticipant,
} from "@/lib/ledger/suppliers/load-participants";
import { tradingDays } from "@/lib/rules/calendar";
import { hasCell, type Cell } from "@/lib/rules/cells";
import { cellsNotOnOffer } from "@/lib/rules/election";
import { changesBetweenMatrices } from "@/lib/rules/eligibility";
import { mwGrid } from "@/lib/rules/schemas";
import { command } from "../command";
import { theOpenRound } from "../locks";
import { Work } from "../work";
import { putToSupplier } from "./put-to-supplier";

/** The first confirmed day that rests on these cells. Once every day is confirmed, the round's first will do. */
async function firstConfirmedDay(
  { tx, round }: Work,
  { id, amendments }: LoadedParticipant,
  cells: Cell[],
): Promise<IsoDate | undefined> {
  const confirmed = await loadConfirmedDays(tx, round.id);
  const resting = [
    ...(await daysElectedIn(tx, round.id, id, cells)),
    ...amendments.filter((change) => hasCell(cells, change)).map(({ date }) => date),
  ];
  const isAllConfirmed = confirmed.length === tradingDays(round.terms).length;
  return confirmed.find((date) => resting.includes(date)) ?? (isAllConfirmed ? confirmed[0] : undefined);
}

/**
 * Takes the whole matrix as it should have been entered, and decides the unconfirmed days again on it. Where a
 * confirmed day rests on a mistyped figure, it becomes an amendment, which the supplier must agree.
 */
export const correctEligibility = command({
  name: "correctEligibility",
  roles: DESK,
  input: participantInput.extend({ mw: mwGrid, reason: reasonText }),
  locks: theOpenRound,
  secondPerson: true,
  async change(
    work,
    { roundId, supplierId, mw, reason },
  ): Promise<{ version?: number; amendmentId?: string }> {
    const { tx, context, round, register } = work;
    throwIfAny(cellsNotOnOffer(round.cells, mw, "mw"));
    const supplier = await loadParticipant(tx, roundId, supplierId);
    const eligibility = changesBetweenMatrices(supplier.eligibilityMw, mw);
    if (eligibility.length === 0) throw conflict("No figure differs from the matrix in force.");
    const date = await firstConfirmedDay(work, supplier, eligibility);
    if (date) return putToSupplier(work, { supplierId, date, percent: {}, eligibility, reason });

    const summary = describeEligibility(supplier.name, eligibility);
    await register({ kind: "eligibility", supplierId, date: null, summary, reason });
    const version = supplier.matrices.length + 1;
    await appendEligibility(tx, context, roundId, { supplierId, version, mw, isCorrection: true });
    await decideAgain(tx, context, round, afterEligibility(round));
    return { version };
  },
});
