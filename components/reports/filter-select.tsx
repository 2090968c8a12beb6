import type { ReactElement } from "react";

interface FilterSelectProps {
  name: string;
  label: string;
  value?: string;
  options: [value: string, label: string][];
}

/** A choice in a form that only changes the page's address, so that a filtered view can be bookmarked. */
export function FilterSelect({ name, label, value, options }: FilterSelectProps): ReactElement {
  return (
    <div className="flex max-w-full min-w-0 flex-col gap-1">
      <label htmlFor={`filter-${name}`} className="font-medium">
        {label}
      </label>
      <select id={`filter-${name}`} name={name} defaultValue={value} className="input">
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
