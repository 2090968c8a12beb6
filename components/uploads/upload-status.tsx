"use client";

import type { ReactElement } from "react";
import { ErrorSummary } from "@/components/form/problems";
import { Alert, Bullets, Progress } from "@/components/ui/status";
import { describeProblem, type Problem } from "@/lib/exact/input-error";
import type { FileReport } from "@/lib/operations/uploads/report";
import { FileQuestions, MapColumns } from "./file-questions";
import { UploadSheets } from "./upload-sheets";
import type { UploadState } from "./use-upload";

function Problems({ problems }: { problems: Problem[] }): ReactElement {
  return (
    <div role="group" aria-label="Problems" tabIndex={0} className="max-h-56 overflow-y-auto">
      <Bullets items={problems.map(describeProblem)} />
    </div>
  );
}

function FileStatus({ file, upload }: { file: FileReport; upload: UploadState }): ReactElement | null {
  const { id, name, problems, questions, unmapped, notices, options } = file;
  const answering = { options, onAnswer: upload.answer.bind(null, id) };
  if (problems.length > 0) {
    const canBeSettled = questions.length > 0 || unmapped !== null;
    return (
      <Alert
        tone={canBeSettled ? "warn" : "bad"}
        title={`${name} ${canBeSettled ? "needs your help" : "was not read"}. Nothing has changed.`}
      >
        <div className="flex flex-col gap-2">
          {notices.length > 0 && <p>{notices.join(" ")}</p>}
          <Problems problems={problems} />
          <FileQuestions questions={questions} unmapped={unmapped} {...answering} />
        </div>
      </Alert>
    );
  }
  const mapping = Object.entries(options.columns ?? {}).map(([from, to]) => `${from} → ${to}`);
  if (notices.length + mapping.length === 0) return null;
  return (
    <Alert title={`How ${name} was read`}>
      <Bullets
        items={
          mapping.length > 0
            ? [`Columns, remembered for these headings: ${mapping.join(", ")}`, ...notices]
            : notices
        }
      />
      {unmapped && upload.view?.status !== "stored" && (
        <details>
          <summary className="link min-h-6">Change the columns</summary>
          <MapColumns table={unmapped} {...answering} />
        </details>
      )}
    </Alert>
  );
}

/** Progress, faults, questions and remarks: all that comes before a preview. */
export function UploadStatus({ upload }: { upload: UploadState }): ReactElement {
  const { view, failure, busy } = upload;
  return (
    <>
      {failure && <ErrorSummary failure={failure} />}
      {busy && view?.status === "storing" && (
        <Progress label="Storing. You may leave this page." done={view.percentDone} total={100} />
      )}
      {busy && view?.status !== "storing" && view?.status !== "ready" && (
        <label role="status" className="text-muted flex items-center gap-3">
          Reading…
          <progress className="accent-accent h-3 flex-1" />
        </label>
      )}
      {view?.status !== "reading" &&
        view?.files.map((file) => <FileStatus key={file.id} file={file} upload={upload} />)}
      {view?.status === "refused" && view.problems.length > 0 && (
        <Alert tone="bad" title="This cannot be stored. Nothing has changed.">
          <Problems problems={view.problems} />
        </Alert>
      )}
      {view?.status === "refused" && <UploadSheets upload={upload} />}
    </>
  );
}
