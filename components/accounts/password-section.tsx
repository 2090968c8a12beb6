"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { useHydrated } from "@/components/ui/use-hydrated";
import { CurrentPasswordField, HiddenUsername, NewPasswordFields } from "./password-fields";
import { StepForm } from "./step-form";

export function PasswordSection({
  email,
  hasPassword,
}: {
  email: string;
  hasPassword: boolean;
}): ReactElement {
  const router = useRouter();
  const hydrated = useHydrated();
  const [state, setState] = useState<"idle" | "open" | "changed">("idle");

  function finish(): void {
    setState("changed");
    router.refresh();
  }

  if (!hasPassword)
    return (
      <Section
        title="Password"
        lead="You sign in without one. An administrator can give you a link that sets one."
      />
    );
  return (
    <Section
      title="Password"
      lead="Changing it signs you out of every other browser."
      actions={
        <Button aria-haspopup="dialog" disabled={!hydrated} onClick={() => setState("open")}>
          Change password
        </Button>
      }
    >
      {state === "changed" && <Alert tone="good">Your password is changed.</Alert>}
      {state === "open" && (
        <Dialog title="Change password" onClose={() => setState("idle")}>
          <StepForm step="changePassword" submitLabel="Change password" onDone={finish}>
            <HiddenUsername email={email} />
            <CurrentPasswordField />
            <NewPasswordFields />
          </StepForm>
        </Dialog>
      )}
    </Section>
  );
}
