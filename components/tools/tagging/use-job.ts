import { useEffect, useRef, useState } from "react";
import type { InputError } from "@/lib/exact/input-error";
import type { Outcome } from "../attempt";
import { runJob, type JobInput, type JobName, type JobResult } from "./run-job";

const TYPING_PAUSE_MS = 200;

/** Kept outside React's state, so that each step redraws the bar and not the whole page. */
class Meter {
  private percent = 0;
  private readonly listeners = new Set<() => void>();

  readonly get = (): number => this.percent;

  readonly set = (percent: number): void => {
    this.percent = percent;
    for (const listener of this.listeners) listener();
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };
}

export interface Job {
  running: boolean;
  meter: Meter;
  stop?: () => void;
}

interface Done<Name extends JobName> extends Outcome<JobResult<Name>> {
  input: JobInput<Name>;
}

/** Runs a job again whenever its input changes. `result` is only ever that input's, and `latest` may be an earlier one's. */
export function useLiveJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name> | null,
): Job & Outcome<JobResult<Name>> & { latest?: Done<Name> } {
  const [meter] = useState(() => new Meter());
  const [done, setDone] = useState<Done<Name>>();
  useEffect(() => {
    if (input === null) return;
    const stop = new AbortController();
    meter.set(0);
    const timer = setTimeout(() => {
      runJob(name, input, { signal: stop.signal, onProgress: meter.set }).then(
        (result) => setDone({ input, result, problems: [] }),
        ({ problems }: InputError) => {
          if (!stop.signal.aborted) setDone({ input, result: null, problems });
        },
      );
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [name, input, meter]);
  return done && done.input === input
    ? { ...done, latest: done, meter, running: false }
    : { result: null, problems: [], latest: done, meter, running: input !== null };
}

/** A job that the user starts, and may stop. */
export function useAskedJob<Name extends JobName>(
  name: Name,
): Job & { run: (input: JobInput<Name>) => Promise<JobResult<Name>> } {
  const [meter] = useState(() => new Meter());
  const [running, setRunning] = useState(false);
  const latest = useRef<AbortController>(null);
  useEffect(() => () => latest.current?.abort(), []);
  return {
    running,
    meter,
    stop: () => latest.current?.abort(),
    run(input: JobInput<Name>): Promise<JobResult<Name>> {
      latest.current?.abort();
      const control = (latest.current = new AbortController());
      meter.set(0);
      setRunning(true);
      return runJob(name, input, { signal: control.signal, onProgress: meter.set }).finally(() => {
        if (latest.current === control) setRunning(false);
      });
    },
  };
}
