"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Section } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import { useHydrated } from "@/components/ui/use-hydrated";
import { formatCount } from "@/lib/exact/format";
import type { PersonView } from "@/lib/operations/accounts/person-view";
import { Enrolment } from "./enrolment";
import { CurrentPasswordField, HiddenUsername } from "./password-fields";
import { RecoveryCodes } from "./recovery-codes";
import { StepForm } from "./step-form";

type Account = PersonView & { requiresCodes: boolean };

interface TaskProps {
  account: Account;
  onDone: () => void;
}

function Renewal({ account, onDone }: TaskProps): ReactElement {
  const [codes, setCodes] = useState<string[]>();
  if (codes) return <RecoveryCodes codes={codes} onSaved={onDone} />;
  return (
    <StepForm
      step="renewRecoveryCodes"
      submitLabel="Make new codes"
      onDone={({ recoveryCodes }) => setCodes(recoveryCodes)}
    >
      <p>The codes that you have now stop working.</p>
      <HiddenUsername email={account.email} />
      {account.hasPassword && <CurrentPasswordField />}
    </StepForm>
  );
}

function Removal({ account, onDone }: TaskProps): ReactElement {
  return (
    <StepForm step="removeAuthenticator" submitLabel="Remove authenticator" variant="danger" onDone={onDone}>
      <p>
        Its codes and your recovery codes stop working, and you are signed out of every other browser.
        {account.requiresCodes && " This desk requires codes, so you then set up a new one straight away."}
      </p>
      <HiddenUsername email={account.email} />
      {account.hasPassword && <CurrentPasswordField />}
    </StepForm>
  );
}

const TITLES = {
  enrol: "Set up an authenticator",
  renew: "New recovery codes",
  remove: "Remove authenticator",
};
type Task = keyof typeof TITLES;

export function AuthenticatorSection({ account }: { account: Account }): ReactElement {
  const router = useRouter();
  const hydrated = useHydrated();
  const [task, setTask] = useState<Task>();
  const offered: Task[] = account.hasAuthenticator ? ["renew", "remove"] : ["enrol"];

  function finish(): void {
    setTask(undefined);
    router.refresh();
  }

  return (
    <Section
      title="Authenticator"
      lead="An app on your phone whose code is asked for after your password."
      actions={offered.map((each) => (
        <Button key={each} aria-haspopup="dialog" disabled={!hydrated} onClick={() => setTask(each)}>
          {TITLES[each]}
        </Button>
      ))}
    >
      {account.hasAuthenticator && (
        <p>
          <Badge tone="good">In use</Badge> You have {formatCount(account.recoveryCodesLeft, "recovery code")}{" "}
          left.
        </p>
      )}
      {task && (
        <Dialog title={TITLES[task]} onClose={finish}>
          {task === "enrol" && (
            <Enrolment email={account.email} hasPassword={account.hasPassword} onDone={finish} />
          )}
          {task === "renew" && <Renewal account={account} onDone={finish} />}
          {task === "remove" && <Removal account={account} onDone={finish} />}
        </Dialog>
      )}
    </Section>
  );
}
