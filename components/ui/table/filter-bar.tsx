import type { ReactElement } from "react";
import {
  compareCells,
  describeFilter,
  FACETS,
  FILTER_KEYS,
  type Facet,
  type TableFilter,
} from "@/lib/files/filter-table";
import { formatCell } from "@/lib/files/format-cell";
import type { Table } from "@/lib/files/table";
import { Button } from "../button";

export type Choices = Partial<Record<Facet, string[]>>;

interface FilterBarProps {
  table: Table;
  choices: Choices;
  filter: TableFilter;
  onChange: (change: TableFilter) => void;
}

const CLEARED: TableFilter = Object.fromEntries(FILTER_KEYS.map((key) => [key, ""]));

export function FilterBar({ table, choices, filter, onChange }: FilterBarProps): ReactElement {
  return (
    <div className="flex flex-wrap items-center gap-2 print:hidden">
      <input
        type="search"
        aria-label={`Search ${table.title}`}
        placeholder="Search"
        maxLength={100}
        className="input sm:max-w-56"
        value={filter.search ?? ""}
        // A table may stand inside a form, which Enter would send.
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        onChange={(event) => onChange({ search: event.target.value })}
      />
      {FACETS.map((facet) => {
        const chosen = filter[facet.key] ?? "";
        const present = choices[facet.key] ?? table.rows.map((row) => row[facet.key] ?? "");
        const values = [...new Set([...present, chosen])].filter(Boolean);
        // With one value there is no choice, and with a value for each row the search does as well.
        if (!chosen && !choices[facet.key] && (values.length < 2 || values.length === table.rows.length))
          return null;
        return (
          <select
            key={facet.key}
            aria-label={`Filter by ${facet.label.toLowerCase()}`}
            className="input w-auto max-w-56 max-sm:min-w-0 max-sm:flex-1 max-sm:basis-36"
            value={chosen}
            onChange={(event) => onChange({ [facet.key]: event.target.value })}
          >
            <option value="">Every {facet.label.toLowerCase()}</option>
            {values
              .sort((a, b) => compareCells(facet, a, b))
              .map((value) => (
                <option key={value} value={value}>
                  {formatCell(facet, value)}
                </option>
              ))}
          </select>
        );
      })}
      {describeFilter(filter) && <Button onClick={() => onChange(CLEARED)}>Clear the filter</Button>}
    </div>
  );
}
