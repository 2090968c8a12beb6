"use client";

import { useState, type ReactElement } from "react";
import { useForm } from "react-hook-form";
import { TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { post, type Failure } from "@/components/form/send";
import { Alert } from "@/components/ui/status";

export function ForgottenForm(): ReactElement {
  const form = useForm<{ email: string }>();
  const [askedFor, setAskedFor] = useState<string>();

  async function submit(values: { email: string }): Promise<Failure | undefined> {
    const outcome = await post("/api/auth/forgotten-password", values);
    setAskedFor(outcome.ok ? values.email : undefined);
    return outcome.ok ? undefined : outcome;
  }

  return (
    <Form form={form} onSubmit={submit} submitLabel="Mail me a link">
      <TextField name="email" label="Email address" type="email" autoComplete="username" />
      {askedFor && (
        <Alert tone="good">
          If {askedFor} has a password here, a link is on its way. If none comes, ask the seller’s
          administrator.
        </Alert>
      )}
    </Form>
  );
}
