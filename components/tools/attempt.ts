import { isInputError, type Problem } from "@/lib/exact/input-error";

export interface Outcome<Result> {
  /** Null while there are problems. */
  result: Result | null;
  problems: Problem[];
}

export function attempt<Result>(calculate: () => Result): Outcome<Result> {
  try {
    return { result: calculate(), problems: [] };
  } catch (error) {
    if (isInputError(error)) return { result: null, problems: error.problems };
    throw error;
  }
}
