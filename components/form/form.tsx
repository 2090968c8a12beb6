"use client";

import { useState, type ReactElement, type ReactNode } from "react";
import { FormProvider, type FieldValues, type UseFormReturn } from "react-hook-form";
import { Button, type ButtonLook } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { useHydrated } from "@/components/ui/use-hydrated";
import { ErrorSummary, ProblemsContext } from "./problems";
import type { Failure } from "./send";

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
}

export function Form<Values extends FieldValues>({
  form,
  onSubmit,
  busy,
  submitLabel,
  variant = "primary",
  actions,
  children,
}: FormProps<Values>): ReactElement {
  const [failure, setFailure] = useState<Failure>();
  const hydrated = useHydrated();
  const working = form.formState.isSubmitting || busy;
  const submit = form.handleSubmit(async (values) => setFailure(await onSubmit(values)));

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
            if (!working) void submit(event);
          }}
        >
          <fieldset disabled={!hydrated} className="flex flex-col gap-3">
            {failure && <ErrorSummary failure={failure} />}
            {children}
            <Actions>
              <Button type="submit" variant={variant} disabled={working}>
                {submitLabel}
                {working && "…"}
              </Button>
              {actions}
            </Actions>
          </fieldset>
        </form>
      </ProblemsContext>
    </FormProvider>
  );
}
