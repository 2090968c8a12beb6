"use client";

import type { ReactElement } from "react";
import { TextField } from "@/components/form/fields";
import { SignOutButton } from "./sign-out-button";
import { StepForm } from "./step-form";

export function CodeForm(): ReactElement {
  return (
    <StepForm
      step="enterCode"
      submitLabel="Continue"
      actions={<SignOutButton />}
      onDone={() => location.reload()}
    >
      <TextField
        name="code"
        label="Code"
        autoComplete="one-time-code"
        spellCheck={false}
        hint="The six digits in your authenticator app, or one of your recovery codes."
      />
    </StepForm>
  );
}
