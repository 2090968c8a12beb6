import type { IsoDate } from "@/lib/exact/dates";
import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import { irishDate, type IsoInstant } from "@/lib/exact/irish-time";
import type { RoundTerms } from "@/lib/rules/terms";
import { callDueOn } from "./due-dates";
import { marginOf, type Margin } from "./margin";
import type { MarginPosition } from "./positions";

export interface Call {
  number: string;
  supplierId: string;
  runNumber: number;
  amountEur: DecimalText;
  /** The cover held at notice, plus the amount. The call is met once this much is held. */
  requiredEur: DecimalText;
  issuedAt: IsoInstant;
  dueOn: IsoDate;
}

/** The run's exposure against the cover that is held now, which may have changed since. */
export function marginAgainst(position: MarginPosition, coverHeld: DecimalText): Margin {
  return marginOf(position, position.trades, { receivables: position.receivables, coverHeld });
}

/** The call that a position gives at a moment, or null if the cover is enough. */
export function callFor(
  run: { roundId: string; number: number; terms: RoundTerms },
  position: MarginPosition,
  coverHeld: DecimalText,
  issuedAt: IsoInstant,
): Call | null {
  const { supplierId } = position;
  const { call } = marginAgainst(position, coverHeld);
  if (dec(call).isZero()) return null;
  return {
    number: `${run.roundId}.${supplierId}.M${run.number}`,
    supplierId,
    runNumber: run.number,
    amountEur: call,
    requiredEur: fixed(dec(coverHeld).plus(call), 2),
    issuedAt,
    dueOn: callDueOn(run.terms, irishDate(issuedAt)),
  };
}

export function marginTotals(positions: Margin[]): Margin {
  const total = (key: keyof Margin): DecimalText => fixed(sum(positions.map((position) => position[key])), 2);
  return {
    forwardExposure: total("forwardExposure"),
    receivables: total("receivables"),
    exposure: total("exposure"),
    coverHeld: total("coverHeld"),
    call: total("call"),
    surplus: total("surplus"),
  };
}
