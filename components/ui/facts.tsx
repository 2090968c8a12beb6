import { Fragment, type ReactElement, type ReactNode } from "react";

/** Label and value pairs. */
export function Facts({ facts }: { facts: [label: string, value: ReactNode][] }): ReactElement {
  return (
    <dl className="grid grid-cols-[minmax(6rem,2fr)_minmax(0,3fr)] gap-x-5 gap-y-1.5 sm:grid-cols-[fit-content(16rem)_minmax(0,1fr)]">
      {facts.map(([label, value], index) => (
        <Fragment key={index}>
          <dt className="text-muted">{label}</dt>
          <dd className="whitespace-pre-line">{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

/** A row of headline figures. */
export function Stats({ children }: { children: ReactNode }): ReactElement {
  return <dl className="grid grid-cols-[repeat(auto-fit,minmax(9.5rem,1fr))] gap-3">{children}</dl>;
}

export function Stat({
  label,
  note,
  children,
}: {
  label: ReactNode;
  note?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="card px-3 py-2.5">
      <dt className="text-muted flex min-h-5 items-center text-xs font-medium">{label}</dt>
      <dd className="text-base font-semibold sm:text-xl">{children}</dd>
      {note && <dd className="text-muted text-xs">{note}</dd>}
    </div>
  );
}
