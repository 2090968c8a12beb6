import type { ReactElement } from "react";
import { TextField } from "@/components/form/fields";

export function NewPasswordFields(): ReactElement {
  return (
    <>
      <TextField
        name="password"
        label="New password"
        type="password"
        autoComplete="new-password"
        hint="At least 12 characters. A few unrelated words work well."
      />
      <TextField
        name="passwordAgain"
        label="New password again"
        type="password"
        autoComplete="new-password"
      />
    </>
  );
}

export function CurrentPasswordField(): ReactElement {
  return (
    <TextField
      name="currentPassword"
      label="Current password"
      type="password"
      autoComplete="current-password"
    />
  );
}

/** Tells a password manager whose password this is. */
export function HiddenUsername({ email }: { email: string }): ReactElement {
  return <input hidden readOnly type="email" autoComplete="username" value={email} />;
}
