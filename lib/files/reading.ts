import type { Problem } from "@/lib/exact/input-error";
import { Marks } from "./marks";
import {
  FileError,
  type Question,
  type ReadOptions,
  type ReadResult,
  type UnmappedTable,
} from "./read-options";

const MAX_PROBLEMS = 200;
const MAX_NOTICES = 20;

/** Gathers everything wrong with one file, so that the user can mend it all at once. */
export class Reading {
  unmapped: UnmappedTable | null = null;
  readonly marks: Marks;
  private readonly problems = new Map<string, Problem>();
  private readonly questions = new Map<string, Question>();
  private readonly notices = new Set<string>();

  constructor(readonly options: ReadOptions = {}) {
    this.marks = new Marks(options.explain);
  }

  get hasProblems(): boolean {
    return this.problems.size > 0;
  }

  /** Returns null, so that a parser can report and give up in one statement. */
  problem(place: string, message: string, question?: Question): null {
    this.problems.set(`${place}: ${message}`, { field: place, message });
    if (question && !this.questions.has(question.id)) this.questions.set(question.id, question);
    if (this.problems.size >= MAX_PROBLEMS) {
      throw this.refusal([{ field: "", message: `Reading stopped after ${MAX_PROBLEMS} problems.` }]);
    }
    return null;
  }

  notice(message: string): void {
    this.notices.add(this.notices.size < MAX_NOTICES ? message : "There are more remarks like these.");
  }

  /** A remark on a choice of the user's, which no number of others may crowd out. */
  noteChoice(message: string): void {
    this.notices.add(message);
  }

  withdrawNotice(message: string): void {
    this.notices.delete(message);
  }

  /** `what` is plural: "quotes". */
  expect(rows: unknown[], what: string): void {
    if (rows.length === 0 && !this.hasProblems) this.problem("", `The file has no ${what} in it.`);
  }

  /** The result, unless there was any problem or there is nothing in it. */
  finish<Row>(rows: Row[], what: string): ReadResult<Row> {
    this.expect(rows, what);
    if (this.hasProblems) throw this.refusal();
    const drawing = this.marks.draw([]);
    this.options.onDrawn?.(drawing);
    return { rows, notices: [...this.marks.hiddenRemarks(), ...this.notices], drawing };
  }

  refusal(more: Problem[] = []): FileError {
    const problems = [...this.problems.values(), ...more];
    return new FileError(problems, [...this.questions.values()], this.unmapped, this.marks.draw(problems));
  }
}
