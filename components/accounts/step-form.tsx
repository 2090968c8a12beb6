"use client";

import type { ReactElement } from "react";
import { useForm, type FieldValues } from "react-hook-form";
import { Form, type FormLook } from "@/components/form/form";
import { post, type Failure } from "@/components/form/send";
import type { StepName, StepResult } from "@/lib/web/auth/steps";

interface StepFormProps<Name extends StepName> extends FormLook {
  step: Name;
  onDone: (result: StepResult<Name>) => void;
}

/** A form for one's own password or authenticator. It empties itself afterwards. */
export function StepForm<Name extends StepName>({
  step,
  onDone,
  ...look
}: StepFormProps<Name>): ReactElement {
  const form = useForm();

  async function submit(values: FieldValues): Promise<Failure | undefined> {
    const outcome = await post<StepResult<Name>>(`/api/auth/steps/${step}`, values);
    if (!outcome.ok) return outcome;
    form.reset();
    onDone(outcome.result);
    return undefined;
  }

  return <Form form={form} onSubmit={submit} {...look} />;
}
