import Link from "next/link";
import type { ReactElement } from "react";
import { Section } from "@/components/ui/page";
import type { StartingPoint } from "./starting-points";

export function StartingPointLinks({
  points,
  chosen,
  others,
}: {
  points: StartingPoint[];
  chosen: StartingPoint;
  /** The other rounds that can be copied. */
  others: { id: string; name: string }[];
}): ReactElement {
  return (
    <Section
      title="Start from"
      lead="Its pattern of days and quarters is moved to a fortnight or more ahead. Choosing another starts the form again."
    >
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(100%,14rem),1fr))] gap-3">
        {points.map((point) => (
          <Link
            key={point.key}
            href={`/desk/rounds/new?from=${point.key}`}
            replace
            prefetch={false}
            aria-current={point === chosen ? "true" : undefined}
            className="card hover:border-edge aria-[current]:border-accent aria-[current]:bg-accent-wash px-3 py-2"
          >
            <span className="text-accent block font-semibold">
              {point === chosen && <span aria-hidden>✓ </span>}
              {point.title}
            </span>
            <span className="text-muted">{point.description}</span>
          </Link>
        ))}
      </div>
      {others.length > 0 && (
        <p className="text-muted flex flex-wrap items-baseline gap-x-3">
          Or copy:
          {others.map(({ id, name }) => (
            <Link
              key={id}
              href={`/desk/rounds/new?from=${id}`}
              replace
              prefetch={false}
              className="link py-1"
            >
              {name}
            </Link>
          ))}
        </p>
      )}
    </Section>
  );
}
