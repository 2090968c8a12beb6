import type { ReactElement } from "react";
import { CommandButton, CommandDialog } from "@/components/form/command-form";
import { Checkbox } from "@/components/form/fields";
import { Actions, Section } from "@/components/ui/page";
import type { PersonView } from "@/lib/operations/accounts/person-view";
import { MendInvitationButton } from "./mend-invitation-button";
import { ResetPasswordButton } from "./reset-password-button";

export function PersonAccess({ person }: { person: PersonView & { isSelf: boolean } }): ReactElement {
  const { id, name, isSelf } = person;
  const input = { userId: id };
  if (person.status === "deactivated") {
    return (
      <Section title="Access" lead={`${name} cannot sign in. What they did stays on record.`}>
        <Actions>
          <CommandButton command="reactivatePerson" input={input} label="Reactivate" />
        </Actions>
      </Section>
    );
  }
  return (
    <Section
      title="Access"
      lead={
        isSelf
          ? "Your own password and authenticator are on your account page."
          : "Each of these takes effect on their next request."
      }
    >
      <Actions>
        {!isSelf && <ResetPasswordButton person={person} />}
        {!person.lastSignedInAt && <MendInvitationButton person={person} />}
        {!isSelf && person.hasAuthenticator && (
          <CommandDialog
            command="resetAuthenticator"
            input={input}
            label="Remove authenticator"
            title={`Remove the authenticator of ${name}`}
            submitLabel="Remove authenticator"
          >
            <p>
              This is for someone who has lost their phone and their recovery codes. Be sure that it is they
              who ask: their password alone will then let them in.
            </p>
          </CommandDialog>
        )}
        {!isSelf && person.lastSignedInAt && (
          <CommandDialog
            command="signOutEverywhere"
            input={input}
            label="Sign out everywhere"
            title={`Sign ${name} out everywhere`}
            submitLabel="Sign out everywhere"
          >
            <p>They can sign in again with the same password.</p>
            <Checkbox
              name="revokeTokens"
              label="Revoke their API tokens too"
              hint="Programs that use them stop working."
            />
          </CommandDialog>
        )}
        <CommandDialog
          command="deactivatePerson"
          input={input}
          label="Deactivate"
          opener={{ variant: "danger" }}
          title={`Deactivate ${name}`}
          submitLabel="Deactivate"
          variant="danger"
        >
          <p>
            {isSelf
              ? "You are signed out now, and only another administrator can reactivate you."
              : "They are signed out now, and cannot sign in until you reactivate them. Their API tokens are revoked for good. What they did stays on record."}
          </p>
        </CommandDialog>
      </Actions>
    </Section>
  );
}
