"use client";

import {
  lazy,
  Suspense,
  useEffect,
  useEffectEvent,
  useId,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import { FormProvider, type FieldValues, type UseFormReturn } from "react-hook-form";
import { Button, type ButtonLook } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { useHydrated } from "@/components/ui/use-hydrated";
import { ErrorSummary, ProblemsContext } from "./problems";
import type { Failure } from "./send";
import { OwnFormContext, useHoldsEdits } from "./unsaved";
import type { Review } from "./use-review";

// Loaded on first use, so that the election form does not pay for its table.
const EffectView = lazy(() => import("./effect-view"));

export interface FormLook {
  submitLabel: string;
  variant?: ButtonLook["variant"];
  /** Beside the submit button. */
  actions?: ReactNode;
  children?: ReactNode;
}

interface FormProps<Values extends FieldValues> extends FormLook {
  form: UseFormReturn<Values>;
  /** Gives the failure, if there is one. The fields keep what was typed. */
  onSubmit: (values: Values) => Promise<Failure | undefined> | Failure | undefined;
  busy?: boolean;
  /** It cannot be sent yet. Its label should say why. */
  isHeld?: boolean;
  /** It edits what is stored, so actions on its page stop while it has changes. */
  holdsEdits?: boolean;
  /** Its button first shows the effect. With `atOnce`, for a form with no fields, that needs no click. */
  review?: Review & { atOnce?: boolean };
}

/** A field that is put back as it was can leave an empty branch behind. */
function hasDirt(fields: unknown): boolean {
  return typeof fields === "object" && fields !== null
    ? Object.values(fields).some(hasDirt)
    : fields === true;
}

export function Form<Values extends FieldValues>({
  form,
  onSubmit,
  busy,
  isHeld,
  holdsEdits,
  review,
  submitLabel,
  variant = "primary",
  actions,
  children,
}: FormProps<Values>): ReactElement {
  const [failure, setFailure] = useState<Failure>();
  const hydrated = useHydrated();
  const working = form.formState.isSubmitting || busy;
  const submit = form.handleSubmit(async (values) => setFailure(await onSubmit(values)));
  const formId = useId();
  const isUnsaved = holdsEdits && hasDirt(form.formState.dirtyFields);
  useHoldsEdits(formId, isUnsaved ? submitLabel : null);
  const start = useEffectEvent(() => review?.atOnce && void submit());
  useEffect(() => void start(), []);
  const isReviewDue = review && !review.effect;

  return (
    <FormProvider {...form}>
      <ProblemsContext value={failure?.problems ?? []}>
        <form
          method="post"
          noValidate
          onSubmit={(event) => {
            // React passes events through a dialog's portal to a form around its opener.
            event.stopPropagation();
            event.preventDefault();
            if (!working && !isHeld) void submit(event);
          }}
        >
          <fieldset disabled={!hydrated} className="flex flex-col gap-3">
            {failure && <ErrorSummary failure={failure} />}
            <OwnFormContext value={formId}>{children}</OwnFormContext>
            {review?.effect && (
              <Suspense fallback={<p>Loading the review…</p>}>
                <EffectView effect={review.effect} />
              </Suspense>
            )}
            <Actions>
              <Button type="submit" variant={isReviewDue ? "primary" : variant} disabled={working || isHeld}>
                {isReviewDue ? "Review" : submitLabel}
                {working && "…"}
              </Button>
              {isUnsaved && (
                <Button onClick={() => form.reset(undefined, { keepDirtyValues: false })}>
                  Discard changes
                </Button>
              )}
              {actions}
            </Actions>
          </fieldset>
        </form>
      </ProblemsContext>
    </FormProvider>
  );
}
