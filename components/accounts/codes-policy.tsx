import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { Actions, Section } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import { formatCount } from "@/lib/exact/format";
import type { PersonView } from "@/lib/operations/accounts/person-view";

export function CodesPolicy({ required, people }: { required: boolean; people: PersonView[] }): ReactElement {
  const without = people.filter(
    ({ status, hasAuthenticator }) => status !== "deactivated" && !hasAuthenticator,
  ).length;
  const tally =
    without === 0
      ? "Everyone has an authenticator."
      : `${formatCount(without, "person has", "people have")} no authenticator yet.`;
  const label = required ? "Make codes optional" : "Require codes";
  return (
    <Section
      title="Authenticator codes"
      lead="A six-digit code from an app on one's phone, asked for after the password."
    >
      <p>
        <Badge tone={required ? "good" : "neutral"}>{required ? "Required" : "Optional"}</Badge> {tally}
      </p>
      <Actions>
        <CommandDialog
          command="requireCodes"
          input={{ required: !required }}
          label={label}
          title={label}
          submitLabel={label}
        >
          <p>
            {required
              ? "Those who have an authenticator keep it. The others can sign in without one."
              : `${tally} From their next request, anyone without one can do nothing but set one up, and that includes you. Do not do this while elections are open.`}
          </p>
        </CommandDialog>
      </Actions>
    </Section>
  );
}
