import type { ReactElement, ReactNode } from "react";
import { Alert } from "@/components/ui/status";
import type { IsoDate } from "@/lib/exact/dates";
import { formatDay, formatInstant } from "@/lib/exact/format";
import type { Draft } from "@/lib/operations/elections/drafts";

/** `date` is the next day on which the supplier can elect. */
export function DraftNote({
  draft,
  date,
  children,
}: {
  draft: Draft;
  date: IsoDate;
  children?: ReactNode;
}): ReactElement {
  const missed = draft.date < date;
  return (
    <Alert tone={missed ? "warn" : "info"}>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p>
          <strong className="font-semibold">
            The draft for {formatDay(draft.date)} {missed ? "was never sent." : "has not been sent."}
          </strong>{" "}
          {draft.savedBy} saved it on {formatInstant(draft.savedAt)}.
        </p>
        {children}
      </div>
    </Alert>
  );
}
