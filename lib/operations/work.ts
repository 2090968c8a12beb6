import { present } from "@/lib/exact/collections";
import type { Table } from "@/lib/files/table";
import type { Actor } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import type { Description } from "@/lib/ledger/corrections/proposals";
import { recordCorrection, rivalsNamed, type NewCorrection } from "@/lib/ledger/corrections/register";
import type { Remarks } from "@/lib/ledger/review/effect";
import type { LoadedRound } from "@/lib/ledger/rounds/load-round";
import type { Db } from "@/lib/platform/db";
import type { Proposal } from "@/lib/platform/generated/client";

type Person = Pick<Actor, "id" | "name">;

/** What a command's change works with. Its locks are held, and what it adds to the remarks shows in its review. */
export class Work implements Remarks {
  readonly warnings: string[] = [];
  readonly tables: Table[] = [];
  figures?: unknown;
  /** What the change called itself, for a second person to read. */
  description?: Description;
  substitute?: () => Promise<void>;

  readonly tx: Db;
  readonly context: Context;
  readonly isReview: boolean;
  /** Who asked for the change. Where a colleague approves it, the colleague is the actor. */
  readonly author: Person;
  readonly approver: Person | null;
  readonly #round: LoadedRound | null;

  constructor(
    tx: Db,
    context: Context,
    round: LoadedRound | null,
    proposal: Proposal | null,
    isReview: boolean,
  ) {
    this.tx = tx;
    this.context = { ...context, proposalId: proposal?.id };
    this.isReview = isReview;
    this.author = proposal ? { id: proposal.proposedById, name: proposal.proposedBy } : context.actor;
    this.approver = proposal && context.actor;
    this.#round = round;
  }

  get round(): LoadedRound {
    return present(this.#round, "a round among the command's locks");
  }

  readonly describe = (description: Description): void => {
    this.description ??= description;
  };

  /** Describes a correction and enters it in the register. Call it before any report is issued. */
  readonly register = async (correction: NewCorrection): Promise<void> => {
    const { tx, context, round, author, approver } = this;
    this.describe(correction);
    this.warnings.push(...(await rivalsNamed(tx, round.id, correction)));
    // Nothing in a draft has been decided, and only the desk knows of it.
    if (round.openedAt)
      await recordCorrection(tx, context, round, {
        ...correction,
        madeBy: author.name,
        approvedBy: approver?.name,
      });
  };

  /** Undoes the change once its effect is known, and commits this in its place. The locks stay held. */
  readonly commitInstead = (substitute: () => Promise<void>): void => {
    this.substitute = substitute;
  };
}
