"use client";

import { useState, type ReactElement, type ReactNode } from "react";
import { useForm, type FieldValues } from "react-hook-form";
import { Form } from "@/components/form/form";
import type { Failure } from "@/components/form/send";
import type { WayIn } from "@/lib/web/auth/providers";
import { postAuth } from "./post-auth";

interface SignInFormProps {
  way: WayIn;
  /** The secret part of a one-time link. */
  token?: string;
  /** The page to load afterwards. */
  onward: string;
  submitLabel: string;
  children: ReactNode;
}

/** A form that ends with its user signed in. */
export function SignInForm({ way, token, onward, submitLabel, children }: SignInFormProps): ReactElement {
  const form = useForm();
  const [leaving, setLeaving] = useState(false);

  async function submit(values: FieldValues): Promise<Failure | undefined> {
    const outcome = await postAuth(`callback/${way}`, { ...values, token });
    if (!outcome.ok) return outcome;
    setLeaving(true);
    location.replace(onward);
    return undefined;
  }

  return (
    <Form form={form} onSubmit={submit} busy={leaving} submitLabel={submitLabel}>
      {children}
    </Form>
  );
}
