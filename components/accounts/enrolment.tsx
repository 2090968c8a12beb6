"use client";

import { useState, type ReactElement } from "react";
import { TextField } from "@/components/form/fields";
import type { StepResult } from "@/lib/web/auth/steps";
import { CurrentPasswordField, HiddenUsername } from "./password-fields";
import { QrCode } from "./qr-code";
import { RecoveryCodes } from "./recovery-codes";
import { StepForm } from "./step-form";

interface EnrolmentProps {
  email: string;
  hasPassword: boolean;
  /** Without it, the page is loaded afresh. */
  onDone?: () => void;
}

/** Password, then the app's first code, then the recovery codes. */
export function Enrolment({
  email,
  hasPassword,
  onDone = () => location.reload(),
}: EnrolmentProps): ReactElement {
  const [key, setKey] = useState<StepResult<"beginEnrolment">>();
  const [confirmed, setConfirmed] = useState<StepResult<"confirmEnrolment">>();

  if (confirmed) return <RecoveryCodes codes={confirmed.recoveryCodes} onSaved={onDone} />;
  if (!key) {
    return (
      <StepForm key="begin" step="beginEnrolment" submitLabel="Show the QR code" onDone={setKey}>
        <p>You need an authenticator app on your phone, or a password manager that makes one-time codes.</p>
        <HiddenUsername email={email} />
        {hasPassword && <CurrentPasswordField />}
      </StepForm>
    );
  }
  return (
    <StepForm key="confirm" step="confirmEnrolment" submitLabel="Confirm" onDone={setConfirmed}>
      <p>Scan this with the app, then enter the code that it shows.</p>
      <QrCode text={key.uri} label="QR code for your authenticator app" />
      <p>
        If you cannot scan it, type this key into the app:{" "}
        <code className="block select-all">{key.secret.replace(/(.{4})(?=.)/g, "$1 ")}</code>
      </p>
      <TextField
        name="code"
        label="Six-digit code"
        inputMode="numeric"
        autoComplete="one-time-code"
        autoFocus
      />
    </StepForm>
  );
}
