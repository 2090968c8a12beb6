import type { z } from "zod";
import { formatCount } from "@/lib/exact/format";
import { isInputError } from "@/lib/exact/input-error";
import type { Call } from "@/lib/settlement/calls";
import type { CoverLine } from "@/lib/settlement/cover";
import type { Settle } from "@/lib/settlement/difference-payments";
import { monthName, monthOf, type Month } from "@/lib/settlement/months";
import type { MarginPosition, Paid } from "@/lib/settlement/positions";
import {
  statementsDue,
  type PoolDayVersion,
  type Statement,
  type SupplierContract,
} from "@/lib/settlement/statements";
import { FILE_AND_LOG, FILE_AND_RULES, requireSameRecords } from "./difference";
import { paymentEntry } from "./entry-schemas";
import { PoolPriceBook } from "./pool-price-book";
import { known, type RoundState } from "./round-state";

interface LoggedStatement extends Statement {
  netEur: string;
  reason: string | null;
  issuedAt: string;
  dueOn: string;
  superseded: boolean;
}

/** A round's statements and margin, as far as its log has been read. */
export class DeliveryBook {
  #prices: PoolPriceBook | undefined;

  readonly statements = new Map<string, LoggedStatement>();
  readonly payments: { record: z.output<typeof paymentEntry>; paid: Paid }[] = [];
  readonly runs: { record: object; positions: MarginPosition[] }[] = [];
  readonly calls = new Map<string, Call & { withdrawn: boolean; reason: string | null }>();
  /** Each run settles the months before it again, nearly always at the same prices. */
  readonly settlers = new Map<string, Settle>();

  constructor(readonly round: RoundState) {}

  get prices(): PoolPriceBook {
    return (this.#prices ??= new PoolPriceBook(this.round));
  }

  /** The prices in force at a head of the desk's chain. */
  pricesAt(head: { sequence: number; hash: string }): PoolDayVersion[] {
    return this.prices.daysAt(this.round.readDeskLogTo(head));
  }

  get contracts(): SupplierContract[] {
    const { days, currentLetters } = this.round;
    return [...days.values()].flatMap(({ trades }) =>
      trades.flatMap(({ id, supplierId, product, quarter, mw }) => {
        const strike = currentLetters.get(id)?.strikeEur;
        return strike ? { id, supplierId, product, quarter, mw, strike } : [];
      }),
    );
  }

  coverOf(supplierId: string): CoverLine[] {
    return this.round.cover
      .filter((entry) => entry.supplierId === supplierId)
      .map((entry) => ({ ...entry, expiresOn: entry.expiresOn ?? null, returnsId: entry.returnsId ?? null }));
  }

  latestPosition(supplierId: string): MarginPosition {
    return known(
      this.runs.at(-1)?.positions.find((one) => one.supplierId === supplierId),
      `a margin run for ${supplierId}`,
    );
  }

  statementsDue(month: Month, days: PoolDayVersion[]): Statement[] {
    return statementsDue({
      roundId: this.round.file.log.round.chain,
      terms: this.round.terms,
      month,
      days: days.filter(({ date }) => monthOf(date) === month),
      contracts: this.contracts,
      current: [...this.statements.values()].filter((one) => one.month === month && !one.superseded),
    });
  }

  /** Once the whole log is replayed, the file must hold exactly what it leaves. */
  checkRecords(): void {
    const stated = this.round.file.delivery;
    const positions = this.runs.flatMap((run, index) =>
      run.positions.map((one) => ({ runNumber: index + 1, ...one })),
    );
    const days = this.prices.versions.map(({ day }) => day);
    requireSameRecords("poolPrices", stated?.poolPrices ?? [], days, FILE_AND_LOG);
    requireSameRecords(
      "payments",
      stated?.payments ?? [],
      this.payments.map(({ record }) => record),
      FILE_AND_LOG,
    );
    requireSameRecords("statements", stated?.statements ?? [], [...this.statements.values()], FILE_AND_RULES);
    requireSameRecords(
      "marginRuns",
      stated?.marginRuns ?? [],
      this.runs.map(({ record }) => record),
      FILE_AND_RULES,
    );
    requireSameRecords("marginPositions", stated?.marginPositions ?? [], positions, FILE_AND_RULES);
    requireSameRecords("marginCalls", stated?.marginCalls ?? [], [...this.calls.values()], FILE_AND_RULES);
  }

  describeChecks(): string[] {
    if (this.statements.size + this.runs.length === 0) return [];
    const counts = `${formatCount(this.statements.size, "statement")}, ${formatCount(this.runs.length, "margin run")} and ${formatCount(this.calls.size, "call")}`;
    return [`Recomputed from the pool prices: ${counts}.`];
  }

  /** Statements that were right when issued, but whose prices, trades or cap have changed since. */
  staleMonths(): string[] {
    const days = this.prices.daysAt(Infinity);
    const isStale = (month: Month): boolean => {
      try {
        return this.statementsDue(month, days).length > 0;
      } catch (error) {
        if (!isInputError(error)) throw error;
        return true;
      }
    };
    return [...new Set([...this.statements.values()].map(({ month }) => month))]
      .filter(isStale)
      .map(
        (month) =>
          `A price or a trade of ${monthName(month)} has changed, and the desk has yet to revise that month’s statements.`,
      );
  }
}
