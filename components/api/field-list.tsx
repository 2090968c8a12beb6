import type { ReactElement } from "react";
import type { Field } from "@/lib/api/reference";
import { Prose } from "./prose";

export function FieldType({ field: { type, named, optional } }: { field: Field }): ReactElement {
  const [before, after] = named ? type.split(named) : [type];
  return (
    <>
      {before}
      {named && (
        <a href={`#schema-${named}`} className="link">
          {named}
        </a>
      )}
      {after}
      {optional && ", optional"}
    </>
  );
}

export function FieldList({ fields }: { fields: Field[] }): ReactElement {
  return (
    <dl className="divide-line border-line divide-y border-y">
      {fields.map((field) => (
        <div
          key={field.name}
          className="grid gap-x-4 py-1.5 sm:grid-cols-[minmax(0,3fr)_minmax(0,3fr)_minmax(0,6fr)]"
        >
          <dt className="font-mono text-xs leading-5 font-semibold wrap-anywhere">{field.name}</dt>
          <dd className="text-muted">
            <FieldType field={field} />
          </dd>
          <dd>
            <Prose text={field.description} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
