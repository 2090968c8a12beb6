import { isInputError } from "@/lib/exact/input-error";
import { withSheetJs } from "@/lib/files/open/sheetjs";
import { FileError, isFileError } from "@/lib/files/read-options";
import { JOBS } from "./jobs";
import type { JobMessage, JobName } from "./run-job";

function send(message: JobMessage): void {
  self.postMessage(message);
}

self.onmessage = async ({ data }: MessageEvent<{ name: JobName; input: never }>): Promise<void> => {
  let reported = 0;
  const onProgress = (done: number, total: number): void => {
    const percent = Math.floor((100 * done) / total);
    if (percent !== reported) send({ percent });
    reported = percent;
  };
  try {
    send({ result: await withSheetJs<unknown>(() => JOBS[data.name](data.input, onProgress)) });
  } catch (error) {
    const problems = isInputError(error)
      ? error.problems
      : [{ field: "", message: `The work stopped: ${String(error)}` }];
    const { questions, unmapped, drawing } = isFileError(error) ? error : new FileError(problems);
    send({ problems, questions, unmapped, drawing });
  }
};
