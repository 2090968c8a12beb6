import { END_OF_TIME, type IsoDate } from "@/lib/exact/dates";
import { windowOn } from "@/lib/rules/calendar";
import type { DayStart, Election } from "@/lib/rules/election";
import { addHoldings, playDay, playedPool, type DayOutcome } from "@/lib/rules/play-day";
import type { Pool } from "@/lib/rules/pool";
import type { Holding, Supplier } from "@/lib/rules/supplier";
import type { RoundTerms } from "@/lib/rules/terms";

interface Round {
  readonly terms: RoundTerms;
  readonly participants: ReadonlyMap<string, Supplier>;
}

/**
 * Runs the rules on the elections logged so far, and remembers each day's outcome until an election can
 * change it. Running the whole round again at every entry would take minutes.
 */
export class DayBook {
  readonly #elections = new Map<IsoDate, Election[]>();
  readonly #outcomes = new Map<IsoDate, DayOutcome>();
  readonly #starts = new Map<IsoDate, DayStart>();

  constructor(private readonly round: Round) {}

  add(date: IsoDate, election: Election): void {
    this.#elections.set(date, [...(this.#elections.get(date) ?? []), election]);
    for (const day of this.#outcomes.keys()) if (day >= date) this.#outcomes.delete(day);
    for (const day of this.#starts.keys()) if (day > date) this.#starts.delete(day);
  }

  /** A pool that no one has elected from still follows the terms and the matrices. */
  forgetPools(): void {
    this.#starts.clear();
  }

  /** A correction reaches back, so every day is played again. */
  forgetAll(): void {
    this.#starts.clear();
    this.#outcomes.clear();
  }

  #before(date: IsoDate): { holdings: Map<string, Holding[]>; pool: Pool } {
    const { terms, participants } = this.round;
    const holdings = new Map([...participants.keys()].map((id): [string, Holding[]] => [id, []]));
    const poolsAfter = new Map<IsoDate, Pool>();
    for (const day of [...this.#elections.keys()].filter((one) => one < date).sort()) {
      const { decisions, poolAfter } = this.outcomeOf(day);
      addHoldings(holdings, terms, day, decisions);
      if (poolAfter) poolsAfter.set(day, poolAfter);
    }
    return {
      holdings,
      pool: playedPool(terms, [...participants.values()], holdings, poolsAfter, date),
    };
  }

  holdingsOf(supplierId: string): Holding[] {
    return this.#before(END_OF_TIME).holdings.get(supplierId) ?? [];
  }

  poolBefore(date: IsoDate): Pool {
    return this.#before(date).pool;
  }

  startOf(date: IsoDate): DayStart {
    let start = this.#starts.get(date);
    if (!start) {
      const { holdings, pool } = this.#before(date);
      const pooled = windowOn(this.round.terms, date) === "supplemental";
      start = { holdings, pool: pooled ? pool : null };
      this.#starts.set(date, start);
    }
    return start;
  }

  outcomeOf(date: IsoDate): DayOutcome {
    const remembered = this.#outcomes.get(date);
    if (remembered) return remembered;
    const { terms, participants } = this.round;
    const start = this.startOf(date);
    const outcome = playDay(terms, [...participants.values()], start, this.#elections.get(date) ?? []);
    this.#outcomes.set(date, outcome);
    return outcome;
  }
}
