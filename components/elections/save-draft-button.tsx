"use client";

import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import type { Grid } from "@/lib/rules/cells";
import { isSamePercent, whyUnusable, type TypedPercent } from "./typed-percent";
import type { SharedDraft } from "./use-shared-draft";

/** Beside the election form's own button. */
export function SaveDraftButton({ shared, read }: { shared: SharedDraft; read: TypedPercent }): ReactElement {
  const [tried, setTried] = useState<{ percent: Grid; failure?: string }>();
  async function save(): Promise<void> {
    const failure = whyUnusable(read) ?? (await shared.save(read.percent));
    setTried({
      percent: read.percent,
      failure: read.problems.length > 0 ? "Mend the cells that are not percentages." : failure?.message,
    });
  }
  return (
    <>
      <Button onClick={() => void save()}>Save as a draft</Button>
      {tried && isSamePercent(tried.percent, read.percent) && (
        <span role="status" className={tried.failure ? "text-bad" : "text-warn"}>
          {tried.failure ?? "Saved as a draft. This is not an election."}
        </span>
      )}
    </>
  );
}
