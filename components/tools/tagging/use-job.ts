import { useEffect, useRef, useState } from "react";
import type { InputError } from "@/lib/exact/input-error";
import type { Outcome } from "../attempt";
import { runJob, type JobInput, type JobName, type JobResult } from "./run-job";

const TYPING_PAUSE_MS = 200;

export interface LiveJob<Result> extends Outcome<Result> {
  /** Null unless it is running. */
  percent: number | null;
}

/** Runs a job again whenever its input changes. A result is never shown for an input that it was not made from. */
export function useLiveJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name> | null,
): LiveJob<JobResult<Name>> {
  const [state, setState] = useState<LiveJob<JobResult<Name>> & { input: unknown }>();
  useEffect(() => {
    if (input === null) return;
    const stop = new AbortController();
    const report = (change: Partial<LiveJob<JobResult<Name>>>): void => {
      if (!stop.signal.aborted) setState({ input, result: null, problems: [], percent: null, ...change });
    };
    const timer = setTimeout(() => {
      runJob(name, input, { signal: stop.signal, onProgress: (percent) => report({ percent }) }).then(
        (result) => report({ result }),
        ({ problems }: InputError) => report({ problems }),
      );
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [name, input]);
  return state && state.input === input
    ? state
    : { result: null, problems: [], percent: input === null ? null : 0 };
}

export interface AskedJob<Name extends JobName> {
  percent: number | null;
  run: (input: JobInput<Name>) => Promise<JobResult<Name>>;
  stop: () => void;
}

/** A job that the user starts, and may stop. */
export function useAskedJob<Name extends JobName>(name: Name): AskedJob<Name> {
  const [percent, setPercent] = useState<number | null>(null);
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);
  return {
    percent,
    stop: () => running.current?.abort(),
    run(input: JobInput<Name>): Promise<JobResult<Name>> {
      running.current?.abort();
      running.current = new AbortController();
      setPercent(0);
      return runJob(name, input, { signal: running.current.signal, onProgress: setPercent }).finally(() =>
        setPercent(null),
      );
    },
  };
}
