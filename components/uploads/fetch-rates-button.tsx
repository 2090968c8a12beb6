"use client";

import type { ReactElement } from "react";
import { sendCommand } from "@/components/form/send";
import { Button } from "@/components/ui/button";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { IsoDate } from "@/lib/exact/dates";
import { formatDate } from "@/lib/exact/format";
import { UploadPreview } from "./upload-preview";
import { UploadStatus } from "./upload-status";
import { useUpload } from "./use-upload";

/** Rates that are new and plausible are stored at once. Any other waits for a look. */
export function FetchRatesButton({ date }: { date: IsoDate }): ReactElement {
  const upload = useUpload({
    storesAtOnce: ({ changed, warnings }) => changed === 0 && warnings.length === 0,
  });
  const hydrated = useHydrated();
  return (
    <div className="flex min-w-0 flex-col gap-3 print:hidden">
      <div>
        <Button
          disabled={!hydrated || upload.busy}
          onClick={() => upload.begin(() => sendCommand("fetchRates", { date }))}
        >
          Fetch the ECB’s rates for {formatDate(date)}
        </Button>
      </div>
      <UploadStatus upload={upload} />
      <UploadPreview upload={upload} submitLabel="Store the rates" />
    </div>
  );
}
