import { useState } from "react";
import { sendCommand, type Failure } from "@/components/form/send";
import { formatDay, formatInstant, formatPercent } from "@/lib/exact/format";
import type { Draft } from "@/lib/operations/elections/drafts";
import { cellName, gridEntries, type Grid } from "@/lib/rules/cells";

export interface SharedDraft {
  draft: Draft | null;
  /** An empty grid discards it. */
  save: (percent: Grid) => Promise<Failure | undefined>;
}

function overtaken(theirs: Draft | null): Failure {
  const figures = gridEntries(theirs?.percent ?? {}).map(
    ([cell, percent]) => `${cellName(cell)} ${formatPercent(percent)}`,
  );
  const change = theirs
    ? `${theirs.savedBy} saved a draft for ${formatDay(theirs.date)} at ${formatInstant(theirs.savedAt)}: ${figures.join(", ")}.`
    : "A colleague discarded the draft.";
  return {
    ok: false,
    code: "conflict",
    problems: [],
    message: `Nothing was changed. ${change} Do it again to replace that.`,
  };
}

/** The supplier's draft on the server, as this tab last saw it. */
export function useSharedDraft(roundId: string, initial: Draft | null): SharedDraft {
  const [draft, setDraft] = useState(initial);
  async function save(percent: Grid): Promise<Failure | undefined> {
    const outcome = await sendCommand("saveDraft", { roundId, percent, basedOn: draft?.version ?? 0 });
    if (!outcome.ok) return outcome;
    setDraft(outcome.result.draft);
    return outcome.result.saved ? undefined : overtaken(outcome.result.draft);
  }
  return { draft, save };
}
