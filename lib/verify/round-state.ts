import type { z } from "zod";
import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import type { Figures } from "@/lib/reports/changes";
import type { Volume } from "@/lib/reports/volumes";
import type { Grid } from "@/lib/rules/cells";
import type { Election } from "@/lib/rules/election";
import { eligibilityOf, matrixFor, type MatrixVersion } from "@/lib/rules/eligibility";
import type { Market } from "@/lib/rules/fuel-prices";
import type { Papers } from "@/lib/rules/papers";
import type { Strike } from "@/lib/rules/strike";
import type { Amended, Supplier } from "@/lib/rules/supplier";
import type { RoundTerms, WindowName } from "@/lib/rules/terms";
import { DayBook } from "./day-book";
import type { DeskLog } from "./desk-log";
import { Difference } from "./difference";
import {
  amendmentEntry,
  type coverEntry,
  type electionEntry,
  type formulaeEntry,
  type outcomeEntry,
} from "./entry-schemas";
import type { RoundFile } from "./round-file";

export interface Participant extends Supplier {
  papers: Papers;
  /** Version n is at index n - 1. */
  matrices: MatrixVersion[];
  amendments: Amended[];
  suspensions: RoundTerms["suspensions"];
}

export interface LoggedElection {
  facts: z.output<typeof electionEntry> & { auditHash: string };
  date: IsoDate;
  /** As the rules take it. */
  election: Election;
  /** The last outcome that the log gave it. */
  outcome: z.output<typeof outcomeEntry>;
}

export type LoggedAmendment = z.output<typeof amendmentEntry> & { status: string; changes: Amended[] };

export interface Trade extends Volume {
  id: string;
  date: IsoDate;
  window: WindowName;
  coverEur: DecimalText;
}

export interface Pricing {
  date: IsoDate;
  version: number;
  reason: string | null;
  formulaVersion: number;
  market: Market;
  strikes: Grid<Strike>;
  confirmedBy: string;
  approvedBy: string | null;
}

export interface Day {
  date: IsoDate;
  window: WindowName;
  status: "open" | "closed" | "confirmed";
  closings: number;
  /** The trades that its last close logged, by election. */
  decided: Map<string, Pick<Trade, "id" | "supplierId" | "product" | "quarter">[]>;
  /** As since amended, without those that are cancelled. */
  trades: Trade[];
  pricings: Pricing[];
}

export interface Letter {
  number: string;
  tradeId: string;
  version: number;
  pricingVersion: number;
  strikeEur: DecimalText;
  superseded: boolean;
  acceptedBy: string | null;
}

/** A round as far as its log has been read. Nothing comes into it from the file's inputs or results. */
export class RoundState {
  #terms: RoundTerms | undefined;
  details = { name: "", requiresPriceApproval: false, opened: false };
  readonly participants = new Map<string, Participant>();
  readonly cover: (z.output<typeof coverEntry> & { backdated?: true })[] = [];
  readonly corrections: object[] = [];
  readonly amendments = new Map<string, LoggedAmendment>();
  /** The format of the entry being read. It never goes down. */
  logFormat = 2;
  /** Each as its author's id and its summary. */
  readonly proposals = new Set<string>();
  /** By proposal id, the id of who approved it. */
  readonly approvedProposals = new Map<string, string>();
  isPoolPublished = false;
  /** From the first election that says what it follows, every one must. */
  statesFollows = false;
  readonly formulae: z.output<typeof formulaeEntry>[] = [];
  readonly formulaeAuthorIds: string[] = [];
  /** By reference, in the order of recording. */
  readonly elections = new Map<string, LoggedElection>();
  readonly days = new Map<IsoDate, Day>();
  /** Who approved each input to prices, by its id. Before format 3, by the day's date and fingerprint. */
  readonly approvals = new Map<string, string>();
  readonly letters = new Map<string, Letter>();
  /** By trade id. */
  readonly currentLetters = new Map<string, Letter>();
  readonly reports: { record: object; date: string; figures: Figures }[] = [];
  #deskSequence = 0;
  readonly book: DayBook = new DayBook(this);

  constructor(
    readonly file: RoundFile,
    readonly desk: DeskLog,
  ) {}

  get terms(): RoundTerms {
    return known(this.#terms, "a round");
  }

  set terms(terms: RoundTerms) {
    this.#terms = terms;
  }

  participant(id: string): Participant {
    return known(this.participants.get(id), `supplier ${id}`);
  }

  day(date: IsoDate): Day {
    return known(this.days.get(date), `trading day ${date}`);
  }

  confirmedDays(): IsoDate[] {
    return [...this.days.values()].flatMap(({ date, status }) => (status === "confirmed" ? date : [])).sort();
  }

  /** Checks a head of the desk's chain that an entry cites, and gives its sequence. No head is earlier than the last. */
  readDeskLogTo({ sequence, hash }: { sequence: number; hash: string }): number {
    if (this.file.log.desk.entries[sequence - 1]?.hash !== hash || sequence < this.#deskSequence)
      throw new Difference(
        `The desk log, which holds the quotes and prices, is no longer what it was at its entry ${sequence}.`,
      );
    return (this.#deskSequence = sequence);
  }

  /** Gives the new version's number. */
  addMatrix(supplierId: string, matrix: MatrixVersion): number {
    const participant = this.participant(supplierId);
    const { matrices } = participant;
    matrices.push(matrix);
    Object.assign(participant, eligibilityOf(matrices));
    this.book.forgetPools();
    if (!matrix.isCorrection) return matrices.length;
    for (const { facts, date, election } of this.elections.values())
      if (facts.supplierId === supplierId)
        election.eligibilityMw = matrixFor(matrices, facts.eligibilityVersion, date);
    this.book.forgetAll();
    return matrices.length;
  }
}

export function known<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Difference(`It needs ${what}, which the log has not recorded.`);
  return value;
}
