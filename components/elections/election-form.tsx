"use client";

import { useEffect, useEffectEvent, useRef, useState, type ComponentProps, type ReactElement } from "react";
import { useForm, useWatch } from "react-hook-form";
import { Form } from "@/components/form/form";
import type { Failure } from "@/components/form/send";
import { useOnward } from "@/components/form/use-onward";
import { useServerTime } from "@/components/shell/use-server-time";
import { Button } from "@/components/ui/button";
import type { GridShape } from "@/components/ui/cell-grid";
import { Alert } from "@/components/ui/status";
import { ElectionUpload } from "@/components/uploads/election-upload";
import { formatDay, formatEur, formatTime } from "@/lib/exact/format";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Draft } from "@/lib/operations/elections/drafts";
import type { Grid } from "@/lib/rules/cells";
import { decideLines } from "@/lib/rules/decide-lines";
import { DECLARATION } from "@/lib/rules/explain";
import { indicativeValue, type PriceGuide } from "@/lib/rules/indicative";
import { hasVolume } from "@/lib/rules/line";
import type { Position } from "@/lib/rules/position";
import { DraftNote } from "./draft-note";
import { ElectionEditor } from "./election-editor";
import { formAddress } from "./form-address";
import { LineList } from "./line-list";
import { OwnQuotes } from "./own-quotes";
import { PriceBasis } from "./price-basis";
import { SaveDraftButton } from "./save-draft-button";
import { sendElection } from "./send-election";
import { readTypedPercent, toTypedPercent, whyUnusable } from "./typed-percent";
import { attemptFor, loadUnsent, saveUnsent, type Unsent } from "./unsent";
import { usePrices } from "./use-prices";
import { useSharedDraft } from "./use-shared-draft";

interface ElectionFormProps extends GridShape {
  roundId: string;
  supplierId: string;
  position: Position;
  /** Fills the form, in place of anything typed before. */
  start: Grid | null;
  guide: PriceGuide;
  draft: Draft | null;
  /** By the server's clock. */
  now: IsoInstant;
  opensAt: IsoInstant;
}

type SubmitFormProps = Omit<ComponentProps<typeof Form<{ percent: Grid }>>, "submitLabel"> &
  Pick<ElectionFormProps, "now" | "opensAt">;

/** An election sent early would be refused on the record. A late one is left to the server, whose stamp alone decides. */
function SubmitForm({ now, opensAt, isHeld, ...form }: SubmitFormProps): ReactElement {
  const isEarly = useServerTime(now) < new Date(opensAt);
  return (
    <Form
      {...form}
      isHeld={isHeld || isEarly}
      submitLabel={isEarly ? `You can submit from ${formatTime(opensAt)}` : "Accept and submit"}
    />
  );
}

/** Two steps: fill in the grid, then check it and submit. The preview is the server's own rule code. */
export function ElectionForm({
  roundId,
  supplierId,
  position,
  start,
  guide,
  draft,
  now,
  opensAt,
  cells,
  products,
}: ElectionFormProps): ReactElement {
  const goOn = useOnward("replace");
  const form = useForm({ defaultValues: { percent: toTypedPercent(cells, start ?? {}) } });
  const [step, setStep] = useState<"fill" | "check">("fill");
  const [reference, setReference] = useState("");
  const [isOutOfDate, setOutOfDate] = useState(false);
  const attempt = useRef<Unsent["attempt"]>(undefined);
  const heading = useRef<HTMLHeadingElement>(null);
  const keptAs = `election ${roundId} ${supplierId} ${position.date}`;

  const prices = usePrices(guide, cells);
  const shared = useSharedDraft(roundId, draft);
  const typed = useWatch({ control: form.control, name: "percent" });
  const read = readTypedPercent(cells, typed);
  const { percent, problems } = read;
  const lines = decideLines(position, percent);
  const value = indicativeValue(lines, prices.byCell);

  const keepUnsent = useEffectEvent(() => {
    const unsent = loadUnsent(keptAs);
    attempt.current = unsent?.attempt;
    if (unsent && !start) form.setValue("percent", unsent.typed);
    const save = (): void =>
      saveUnsent(keptAs, { typed: form.getValues("percent"), attempt: attempt.current });
    // The address filled the form once. After a reload, what was typed since must win.
    if (start) window.history.replaceState(null, "", `?round=${roundId}`);
    save();
    return form.subscribe({ formState: { values: true }, callback: save });
  });
  useEffect(() => keepUnsent(), []);

  const fill = (grid: Grid): void => form.setValue("percent", toTypedPercent(cells, grid));

  function show(next: typeof step): void {
    setStep(next);
    heading.current?.focus();
  }

  function check(): Failure | undefined {
    const failure = whyUnusable(read);
    if (!failure) show("check");
    return failure;
  }

  async function submit(): Promise<Failure | undefined> {
    attempt.current = attemptFor(percent, attempt.current);
    saveUnsent(keptAs, { typed, attempt: attempt.current });
    const outcome = await sendElection({
      roundId,
      date: position.date,
      percent,
      idempotencyKey: attempt.current.key,
    });
    if (!outcome.ok) {
      setOutOfDate(outcome.problems.some(({ field }) => field === "date"));
      return outcome;
    }
    // A refusal leaves the day unused, so the figures stay. Its key is spent: sent again, it would get the same refusal.
    saveUnsent(keptAs, outcome.result.refusal ? { typed } : null);
    setReference(outcome.result.reference);
    goOn(`/elections/${outcome.result.reference}`);
    return undefined;
  }

  if (reference)
    return <Alert title={`The desk has recorded this as ${reference}.`}>Opening the receipt…</Alert>;
  return (
    <>
      <section className="card flex flex-col gap-3 p-3 sm:p-4">
        <h2 ref={heading} tabIndex={-1} className="text-base font-semibold outline-none">
          {step === "fill" ? "Step 1 of 2: fill in the form" : "Step 2 of 2: check and submit"}
        </h2>
        {step === "fill" ? (
          <>
            <Form
              key="fill"
              form={form}
              onSubmit={check}
              submitLabel="Check election"
              actions={<SaveDraftButton shared={shared} read={read} />}
            >
              {shared.draft && (
                <DraftNote draft={shared.draft} date={position.date}>
                  <Button small onClick={() => fill(shared.draft?.percent ?? {})}>
                    Fill from the draft
                  </Button>
                </DraftNote>
              )}
              <ElectionEditor
                position={position}
                lines={lines}
                problems={problems}
                prices={prices}
                cells={cells}
                products={products}
              />
            </Form>
            <ElectionUpload roundId={roundId} onRead={fill} />
          </>
        ) : (
          <SubmitForm
            key="check"
            form={form}
            onSubmit={submit}
            now={now}
            opensAt={opensAt}
            isHeld={isOutOfDate}
            actions={
              isOutOfDate ? (
                <a className="link" href={formAddress(roundId, percent)}>
                  Open today’s form with these figures
                </a>
              ) : (
                <Button onClick={() => show("fill")}>Change</Button>
              )
            }
          >
            <p className="text-muted">
              Nothing has been sent yet. Your first valid election for {formatDay(position.date)} stands, and
              cannot be changed.
            </p>
            <p className="font-semibold">
              Indicative notional: <span className="text-xl">{formatEur(value.totalEur)}</span>
            </p>
            <LineList lines={lines} value={value} />
            <PriceBasis prices={prices} />
            {!lines.some(hasVolume) && (
              <Alert tone="warn" title="Every line would be rejected">
                The election would still be your one election for the day.
              </Alert>
            )}
            {position.window === "supplemental" && (
              <Alert>
                These quantities are subject to pro-rating, if others elect the same cells today (section
                7.2).
              </Alert>
            )}
            <p className="border-line rounded-md border p-3">
              <strong>Declaration.</strong> {DECLARATION} Prices are set from this evening’s closing quotes.
            </p>
          </SubmitForm>
        )}
      </section>
      {step === "fill" && <OwnQuotes prices={prices} cells={cells} />}
    </>
  );
}
