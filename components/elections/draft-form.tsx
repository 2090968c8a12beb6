"use client";

import { useEffect, useEffectEvent, useState, type ReactElement } from "react";
import { useForm, useWatch } from "react-hook-form";
import { Form } from "@/components/form/form";
import { GridField } from "@/components/form/grid-field";
import type { Failure } from "@/components/form/send";
import { Button, ButtonLink } from "@/components/ui/button";
import type { GridShape } from "@/components/ui/cell-grid";
import { Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { keepInTab, keptInTab } from "@/components/ui/tab-storage";
import { ElectionUpload } from "@/components/uploads/election-upload";
import { formatDay } from "@/lib/exact/format";
import type { Draft } from "@/lib/operations/elections/drafts";
import type { Grid } from "@/lib/rules/cells";
import { decideLines } from "@/lib/rules/decide-lines";
import type { PriceGuide } from "@/lib/rules/indicative";
import type { Position } from "@/lib/rules/position";
import { DraftNote } from "./draft-note";
import { ElectionEditor } from "./election-editor";
import { OwnQuotes } from "./own-quotes";
import { isSamePercent, readTypedPercent, toTypedPercent, whyUnusable } from "./typed-percent";
import { usePrices } from "./use-prices";
import { useSharedDraft } from "./use-shared-draft";

interface DraftFormProps extends GridShape {
  roundId: string;
  saved: Draft | null;
  guide: PriceGuide;
  /** Null while the day's pool is not published. */
  position: Position | null;
  /** Whether the draft's day is today, so that the election form is there to take it. */
  isToday: boolean;
}

/** The election form without its second step: nothing here can send an election. */
export function DraftForm({
  roundId,
  saved,
  guide,
  position,
  isToday,
  ...shape
}: DraftFormProps): ReactElement {
  const { cells } = shape;
  const { draft, save } = useSharedDraft(roundId, saved);
  const form = useForm({ defaultValues: { percent: toTypedPercent(cells, saved?.percent ?? {}) } });
  const prices = usePrices(guide, cells);
  const [discarded, setDiscarded] = useState<Failure | "done">();
  const read = readTypedPercent(cells, useWatch({ control: form.control, name: "percent" }));
  const unsaved = read.problems.length > 0 || !isSamePercent(read.percent, draft?.percent ?? {});

  // Typing that was not saved comes back after a reload, unless the draft has been saved since.
  const keptAs = `draft ${roundId} ${guide.date} ${draft?.version ?? 0}`;
  const restore = useEffectEvent(() => {
    const kept = draft?.version === saved?.version && keptInTab(keptAs);
    if (kept) form.setValue("percent", JSON.parse(kept) as Grid);
  });
  useEffect(() => restore(), []);
  useEffect(
    () =>
      form.subscribe({
        formState: { values: true },
        callback: ({ values }) => void keepInTab(keptAs, JSON.stringify(values.percent)),
      }),
    [form, keptAs],
  );

  async function submit(): Promise<Failure | undefined> {
    setDiscarded(undefined);
    const failure = whyUnusable(read) ?? (await save(read.percent));
    if (!failure) keepInTab(keptAs, null);
    return failure;
  }

  return (
    <>
      <Section
        title={`For ${formatDay(guide.date)}`}
        lead="Only your company can see a draft. It binds nobody, and is never sent by itself: a trader must still check and submit it while the window is open."
      >
        <Form
          form={form}
          onSubmit={submit}
          submitLabel="Save draft"
          actions={
            <>
              {draft && (
                <Button onClick={() => void save({}).then((failure) => setDiscarded(failure ?? "done"))}>
                  Discard the draft
                </Button>
              )}
              <span role="status" className={unsaved ? "text-warn" : "text-good"}>
                {unsaved ? "Not saved yet" : draft && "Saved"}
              </span>
            </>
          }
        >
          {draft && (
            <DraftNote draft={draft} date={guide.date}>
              {isToday && !unsaved && (
                <ButtonLink small href={`/supplier/elect?round=${roundId}&fill=draft`}>
                  Put it in today’s election form
                </ButtonLink>
              )}
            </DraftNote>
          )}
          {position ? (
            <ElectionEditor
              {...shape}
              position={position}
              lines={decideLines(position, read.percent)}
              problems={read.problems}
              prices={prices}
              day={isToday ? undefined : "that day"}
            />
          ) : (
            <>
              <p className="text-muted">
                The pool is not published yet, so there are no limits or quantities to show.
              </p>
              <GridField {...shape} name="percent" label="Your election" unit="% of the pool" />
            </>
          )}
          {discarded === "done" && (
            <Alert>
              The draft is discarded. Its figures are still above, should you want to save them again.
            </Alert>
          )}
          {discarded && discarded !== "done" && <Alert tone="bad">{discarded.message}</Alert>}
        </Form>
        <ElectionUpload
          roundId={roundId}
          onRead={(grid) => form.setValue("percent", toTypedPercent(cells, grid))}
        />
      </Section>
      <OwnQuotes prices={prices} cells={cells} />
    </>
  );
}
