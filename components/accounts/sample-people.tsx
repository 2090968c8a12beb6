import type { ReactElement } from "react";
import { Actions, Section } from "@/components/ui/page";
import { groupBy } from "@/lib/exact/collections";
import { ROLE_NAMES, type Role } from "@/lib/ledger/base/actor";
import type { SamplePerson } from "@/lib/operations/accounts/list-sample-people";
import { ROLE_POWERS } from "./role-powers";
import { SignInButton } from "./sign-in-button";

interface Group {
  title: string;
  story: string | undefined;
  people: SamplePerson[];
}

const OTHER_ROLES: [role: Role, title: string][] = [
  ["desk", "The seller's desk"],
  ["regulator", "A regulator"],
  ["administrator", "The seller's administrator"],
];

function Groups({ groups, onward }: { groups: Group[]; onward: string }): ReactElement {
  return (
    <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
      {groups.map(({ title, story, people }) => (
        <li key={title} className="border-line flex min-w-0 flex-col gap-1 rounded-md border p-3">
          <h3 className="font-semibold">{title}</h3>
          <p className="text-muted mb-1 flex-1">{story}</p>
          <Actions>
            {people.map(({ id, name, role, supplier }) => (
              <SignInButton key={id} userId={id} onward={onward}>
                <span className="text-left">
                  {supplier && <span className="sr-only">{supplier.name} </span>}
                  <span className="text-accent">{ROLE_NAMES[role]}</span>{" "}
                  <span className="text-muted block text-xs font-normal">{name}</span>
                </span>
              </SignInButton>
            ))}
          </Actions>
        </li>
      ))}
    </ul>
  );
}

interface SamplePeopleProps {
  people: SamplePerson[];
  stories: readonly { id: string; story: string }[];
  onward: string;
}

export function SamplePeople({ people, stories, onward }: SamplePeopleProps): ReactElement {
  const bySupplier = groupBy(
    people.filter(({ supplier }) => supplier),
    ({ supplier }) => supplier?.name ?? "",
  );
  const suppliers = [...bySupplier].map(([title, own]) => ({
    title,
    story: stories.find(({ id }) => id === own[0]?.supplier?.id)?.story,
    people: own,
  }));
  const others = OTHER_ROLES.map(([role, title]) => ({
    title,
    story: ROLE_POWERS[role],
    people: people.filter((person) => person.role === role),
  }));
  return (
    <>
      <Section
        title="Suppliers"
        lead="An authorised trader submits the day's election. A viewer can only look."
      >
        <Groups groups={suppliers} onward={onward} />
      </Section>
      <Section title="Seller and regulators">
        <Groups groups={others.filter((group) => group.people.length > 0)} onward={onward} />
      </Section>
    </>
  );
}
