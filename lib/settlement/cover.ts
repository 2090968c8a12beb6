import { addDays, type IsoDate } from "@/lib/exact/dates";
import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import { irishDate, type IsoInstant } from "@/lib/exact/irish-time";

/** An entry of the cover ledger. Reversals and returns are negative. */
export interface CoverLine {
  id: string;
  supplierId: string;
  kind: "letter_of_credit" | "cash";
  reference: string;
  amountEur: DecimalText;
  countsFrom: IsoInstant;
  /** The last day on which a lodgement counts. */
  expiresOn: IsoDate | null;
  reversesId: string | null;
  /** The lodgement from which surplus went back. */
  returnsId: string | null;
}

/** A lodgement, and what returns have left of it. */
export interface CoverPiece extends Pick<
  CoverLine,
  "id" | "supplierId" | "kind" | "reference" | "expiresOn"
> {
  leftEur: DecimalText;
}

export const EXPIRY_WARNING_DAYS = 30;

/** The cover held at a moment. A reversed entry was a mistake, so it never counts. */
export function piecesHeld(lines: CoverLine[], at: Date): CoverPiece[] {
  const reversed = new Set(lines.map(({ reversesId }) => reversesId));
  const standing = lines.filter(
    ({ id, reversesId, countsFrom }) => !reversesId && !reversed.has(id) && new Date(countsFrom) <= at,
  );
  const returns = standing.filter(({ returnsId }) => returnsId);
  const today = irishDate(at);
  return standing.flatMap(({ id, supplierId, kind, reference, expiresOn, amountEur, returnsId }) => {
    if (returnsId || (expiresOn && expiresOn < today)) return [];
    const left = sum([
      amountEur,
      ...returns.filter((line) => line.returnsId === id).map((line) => line.amountEur),
    ]);
    return left.gt(0) ? { id, supplierId, kind, reference, expiresOn, leftEur: fixed(left, 2) } : [];
  });
}

export function heldAt(lines: CoverLine[], at: Date): DecimalText {
  return fixed(sum(piecesHeld(lines, at).map(({ leftEur }) => leftEur)), 2);
}

/** When this much cover was first held after a moment, or null if it has not been. */
export function firstHeld(lines: CoverLine[], amountEur: DecimalText, since: Date): IsoInstant | null {
  const moments = lines.map(({ countsFrom }) => countsFrom).filter((at) => new Date(at) >= since);
  return moments.sort().find((at) => dec(heldAt(lines, new Date(at))).gte(amountEur)) ?? null;
}

export function expiringPieces(lines: CoverLine[], now: Date): CoverPiece[] {
  const horizon = addDays(irishDate(now), EXPIRY_WARNING_DAYS);
  return piecesHeld(lines, now).filter(({ expiresOn }) => expiresOn && expiresOn <= horizon);
}
