"use client";

import { useRouter } from "next/navigation";
import { useRef, useState } from "react";
import { sendCommand, type Failure, type Outcome } from "@/components/form/send";
import type { ReadOptions } from "@/lib/files/read-options";
import type { StoreDetails } from "@/lib/operations/uploads/kinds/kind";
import type { Preview, UploadView } from "@/lib/operations/uploads/report";

const POLL_MS = 600;

interface UploadHooks {
  /** Whether a preview needs no look before it is stored. */
  storesAtOnce?: (preview: Preview) => boolean;
  /** In place of reloading the page's data. */
  onStored?: (preview: Preview) => void;
}

export interface UploadState {
  view: UploadView | null;
  failure: Failure | null;
  busy: boolean;
  begin: (request: () => Promise<Outcome<UploadView>>) => void;
  answer: (fileId: string, options: ReadOptions) => void;
  store: (details?: StoreDetails) => Promise<Failure | undefined>;
  dismiss: () => void;
}

/** Follows one upload from its files to its end, waiting on a job where there is one. */
export function useUpload({ storesAtOnce, onStored }: UploadHooks = {}): UploadState {
  const router = useRouter();
  const [view, setView] = useState<UploadView | null>(null);
  const [failure, setFailure] = useState<Failure | null>(null);
  const [busy, setBusy] = useState(false);
  const latest = useRef(0);
  const sending = useRef<() => Promise<Outcome<UploadView>>>(null);

  async function follow(request: () => Promise<Outcome<UploadView>>): Promise<Outcome<UploadView>> {
    const turn = (latest.current += 1);
    setFailure(null);
    setBusy(true);
    let outcome = await request();
    while (turn === latest.current && outcome.ok) {
      const { id: uploadId, status, preview, problems } = outcome.result;
      const hasChanges = preview !== null && preview.added + preview.changed > 0;
      if (status === "ready" && hasChanges && problems.length === 0 && storesAtOnce?.(preview)) {
        outcome = await sendCommand("storeUpload", { uploadId });
        continue;
      }
      setView(outcome.result);
      if (status === "stored" && preview && onStored) onStored(preview);
      else if (status === "stored") router.refresh();
      if (status !== "reading" && status !== "storing") break;
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      outcome = await sendCommand("getUpload", { uploadId });
    }
    if (turn === latest.current) setBusy(false);
    return outcome;
  }

  function report(outcome: Outcome<UploadView>): void {
    if (!outcome.ok) setFailure(outcome);
  }

  const uploadId = view?.id ?? "";
  return {
    view,
    failure,
    busy,
    begin(request) {
      setView(null);
      sending.current = request;
      void follow(request).then(report);
    },
    answer(fileId, options) {
      void follow(async () => {
        // What is stored stays as it was, so a new reading of an election is a new upload.
        const again = view?.status === "stored" ? await sending.current?.() : undefined;
        if (again?.ok === false) return again;
        const ids = again
          ? { uploadId: again.result.id, fileId: again.result.files[0]?.id ?? "" }
          : { uploadId, fileId };
        return sendCommand("answerUpload", { ...ids, options });
      }).then(report);
    },
    async store(details = {}) {
      const outcome = await follow(() => sendCommand("storeUpload", { uploadId, ...details }));
      if (!outcome.ok) return outcome;
      const { problems } = outcome.result;
      return problems.length > 0
        ? { ok: false, code: "bad-input", message: "Nothing was stored.", problems }
        : undefined;
    },
    dismiss() {
      latest.current += 1;
      setView(null);
      setFailure(null);
      setBusy(false);
    },
  };
}
