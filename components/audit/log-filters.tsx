import Form from "next/form";
import type { ReactElement } from "react";
import { FilterSelect } from "@/components/reports/filter-select";
import { Button, ButtonLink } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { actionName } from "@/lib/operations/audit/describe-entry";
import { getLogChoices } from "@/lib/operations/audit/get-log-choices";
import type { LogFilter } from "@/lib/operations/audit/log-filter";
import { query } from "@/lib/web/page";

interface FilterInputProps {
  name: string;
  label: string;
  value?: string;
  type?: "date" | "search";
}

function FilterInput({ name, label, value, type = "search" }: FilterInputProps): ReactElement {
  return (
    <label className="flex min-w-0 flex-col gap-1 font-medium">
      {label}
      <input
        name={name}
        type={type}
        defaultValue={value}
        maxLength={200}
        autoComplete="off"
        className="input font-normal"
      />
    </label>
  );
}

interface LogFiltersProps {
  filter: LogFilter;
  chains: [id: string, name: string][];
}

export async function LogFilters({ filter, chains }: LogFiltersProps): Promise<ReactElement> {
  const { chain, action, person, from, to, text, hash } = filter;
  const { actions, people } = await query(getLogChoices, { chain });
  // A choice carried over from another log still shows, since it still applies.
  const choices = (
    all: string,
    chosen: string | undefined,
    options: [string, string][],
  ): [string, string][] => [
    ["", all],
    ...options,
    ...(chosen && !options.some(([value]) => value === chosen)
      ? [[chosen, "(not in this log)"] satisfies [string, string]]
      : []),
  ];
  return (
    <Form
      key={JSON.stringify(filter)}
      action="/audit"
      prefetch={false}
      aria-label="Filters"
      className="card grid grid-cols-2 items-end gap-3 p-3 sm:p-4 lg:grid-cols-4 print:hidden"
    >
      <FilterSelect name="chain" label="Log" value={chain} options={chains} />
      <FilterSelect
        name="action"
        label="Action"
        value={action}
        options={choices(
          "Every action",
          action,
          actions.map((name) => [name, actionName(name)]),
        )}
      />
      <FilterSelect
        name="person"
        label="Person"
        value={person}
        options={choices(
          "Everyone",
          person,
          people.map(({ id, name }) => [id, name]),
        )}
      />
      <FilterInput name="text" label="Containing" value={text} />
      <FilterInput name="from" label="From" type="date" value={from} />
      <FilterInput name="to" label="To" type="date" value={to} />
      <FilterInput name="hash" label="Or look up a hash" value={hash} />
      <Actions>
        <Button type="submit" variant="primary">
          Search
        </Button>
        <ButtonLink href={`/audit?chain=${encodeURIComponent(chain)}`}>Clear</ButtonLink>
      </Actions>
    </Form>
  );
}
