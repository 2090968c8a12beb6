// Time runs forward: a row at 00:00 cannot follow one at 23:00 on the same date.
import type { Question } from "../read-options";
import type { SheetReader } from "../sheet-reader";
import { DAY_MS, HOUR_MS } from "./pool-prices-stamps";
import { wallOf, type TimedPrice } from "./pool-prices-times";

/** A row or two may be missing around midnight. */
const LONGEST_STEP_MS = 3 * HOUR_MS;

const QUESTION: Question = {
  id: "midnight",
  text: "What do the rows under one date hold?",
  choices: [
    { value: "starts-day-before", label: "a day that starts the evening before its date" },
    { value: "ends-day-after", label: "a day that ends on the day after its date" },
    { value: "as-written", label: "rows that are only out of order" },
  ],
};

function runsOfOneDate(rows: TimedPrice[]): TimedPrice[][] {
  const runs: TimedPrice[][] = [];
  for (const row of rows) {
    if (runs.at(-1)?.[0]?.day === row.day) runs.at(-1)?.push(row);
    else runs.push([row]);
  }
  return runs;
}

const stepTo = (rows: TimedPrice[], at: number): number =>
  (rows[at]?.ms ?? 0) - (rows[at - 1]?.ms ?? rows[at]?.ms ?? 0);

/** The first row after midnight, if one date's rows are in order but for passing it once. Otherwise 0. */
export function midnightIn(run: TimedPrice[]): number {
  // The clocks go back by an hour.
  const [at = 0, ...more] = run.flatMap((_, index) => (stepTo(run, index) < -HOUR_MS ? index : []));
  const isOneDay = (run.at(-1)?.ms ?? 0) < (run[0]?.ms ?? 0);
  return more.length === 0 && isOneDay && stepTo(run, at) <= LONGEST_STEP_MS - DAY_MS ? at : 0;
}

/** A file may stop before its last day's midnight, or start after its first's: those rows then lie a day apart. */
function isDayApart(before: TimedPrice[] = [], after: TimedPrice[] = []): boolean {
  const [last, first] = [before.at(-1), after[0]];
  const beyond = last && first ? wallOf(first) - wallOf(last) - DAY_MS : 0;
  return beyond > 0 && beyond <= HOUR_MS;
}

/** The row at which a day with no afternoon goes from 12 o'clock to 1. */
function twelveHourTurn(run: TimedPrice[]): TimedPrice | undefined {
  const hourOf = (row?: TimedPrice): number => Math.floor((row?.ms ?? 0) / HOUR_MS);
  if (run.some((row) => hourOf(row) > 12)) return undefined;
  return run.find((row, at) => hourOf(row) === 1 && hourOf(run[at - 1]) === 12);
}

/** Moves the rows whose times pass midnight while their date stays, or asks which of them to move. */
export function passMidnight(rows: TimedPrice[], cells: SheetReader): void {
  const answer = QUESTION.choices?.find(({ value }) => value === cells.reading.options.midnight)?.value;
  if (answer === "as-written") return;
  const isBackwards =
    rows.reduce((sum, _, at) => sum + (Math.abs(stepTo(rows, at)) <= HOUR_MS ? stepTo(rows, at) : 0), 0) < 0;
  const runs = runsOfOneDate(isBackwards ? rows.toReversed() : rows);
  const move = (some: TimedPrice[] = [], days: number): void => some.forEach((row) => (row.day += days));

  const turn = runs.map(twelveHourTurn).find(Boolean);
  if (turn)
    return void cells.problem(
      turn.at,
      undefined,
      "the times go from 12 o'clock to 1: add am and pm, or use the 24-hour clock",
    );

  const passing = runs.map(midnightIn);
  for (const [index, run] of runs.entries()) {
    const [at = 0, before, after] = [passing[index], runs[index - 1], runs[index + 1]];
    const first = run[at];
    if (at === 0 || !first) continue;
    if (first.isEnd && first.ms === 0 && at === run.length - 1) {
      move([first], 1);
      cells.reading.notice("A day's last period, ending at 00:00, was taken to end at midnight of that day.");
    } else if (answer === "starts-day-before") {
      move(run.slice(0, at), -1);
      if (!passing[index + 1] && isDayApart(run, after)) move(after, -1);
    } else if (answer) {
      move(run.slice(at), 1);
      if (!passing[index - 1] && isDayApart(before, run)) move(before, 1);
    } else
      return void cells.problem(
        first.at,
        undefined,
        "the times pass midnight here while the date stays the same",
        QUESTION,
      );
  }
}
