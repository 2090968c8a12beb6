import { attempt, type Outcome } from "../attempt";

/** For a part that needs the result of another, which has none. */
export const WAITING: Outcome<never> = { result: null, problems: [] };

export type Calculator<Result> = (input: object) => Outcome<Result>;

/** Keeps the last outcome, for the parts that are too slow to work out again at each key. */
export function remembering<Result>(calculate: (input: unknown) => Result): Calculator<Result> {
  let last: { key: string; outcome: Outcome<Result> } | undefined;
  return (input) => {
    const key = JSON.stringify(input);
    if (last?.key !== key) last = { key, outcome: attempt(() => calculate(input)) };
    return last.outcome;
  };
}

/** Gives each problem the name of the field on screen. */
export function renamed<Result>(
  { result, problems }: Outcome<Result>,
  rename: (field: string) => string,
): Outcome<Result> {
  return { result, problems: problems.map(({ field, message }) => ({ field: rename(field), message })) };
}

export function refused(field: string, message: string): Outcome<never> {
  return { result: null, problems: [{ field, message }] };
}
