import { InputError } from "@/lib/exact/input-error";
import { FileError } from "@/lib/files/read-options";
import type { JOBS } from "./jobs";

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type JobMessage =
  | { percent: number }
  | { result: unknown }
  | Pick<FileError, "problems" | "questions" | "unmapped" | "drawing">;

interface JobControl {
  signal: AbortSignal;
  onProgress: (percent: number) => void;
}

/** Runs a job in a worker of its own, so that stopping it is immediate. It rejects only with an InputError. */
export function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  { signal, onProgress }: JobControl,
): Promise<JobResult<Name>> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Promise<JobResult<Name>>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(InputError.at("", "It was stopped.")));
    worker.onerror = () =>
      reject(
        InputError.at("", "The browser could not run the calculation. Save your work and reload the page."),
      );
    worker.onmessage = ({ data }: MessageEvent<JobMessage>) => {
      if ("percent" in data) onProgress(data.percent);
      else if ("result" in data) resolve(data.result as JobResult<Name>);
      else reject(new FileError(data.problems, data.questions, data.unmapped, data.drawing));
    };
    worker.postMessage({ name, input });
  }).finally(() => worker.terminate());
}
