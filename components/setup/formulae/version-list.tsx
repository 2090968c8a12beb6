import type { ReactElement } from "react";
import { ButtonLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Facts } from "@/components/ui/facts";
import { Actions } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import type { IsoDate } from "@/lib/exact/dates";
import { formatDay, formatInstant } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { FormulaeVersion } from "@/lib/operations/rounds/list-formulae";
import { cellName, gridEntries, valueAt } from "@/lib/rules/cells";
import { describeFormula, FUEL_NAMES, FUEL_UNITS, FUELS } from "@/lib/rules/formula";

function Status({ days, today }: { days: IsoDate[]; today: IsoDate }): ReactElement {
  if (days.length === 0) return <Badge>Replaced</Badge>;
  if (days.every((date) => date > today)) return <Badge tone="info">To come</Badge>;
  return days.every((date) => date < today) ? <Badge>Past</Badge> : <Badge tone="good">In force</Badge>;
}

function describeRanges({ ranges }: FormulaeVersion): string {
  const parts = FUELS.flatMap((fuel) =>
    ranges[fuel] ? `${FUEL_NAMES[fuel]} ${ranges[fuel].low} to ${ranges[fuel].high} ${FUEL_UNITS[fuel]}` : [],
  );
  return parts.join(", ") || "No ranges were given";
}

function formulaeTable(
  { version, formulae }: FormulaeVersion,
  previous: FormulaeVersion | undefined,
  invented: boolean,
): Table {
  return {
    title: `Formulae, version ${version}${invented ? " (invented)" : ""}`,
    columns: [
      { key: "cell", label: "Cell" },
      { key: "formula", label: "Strike price (€/MWh)" },
      ...(previous ? [{ key: "change", label: `Against version ${previous.version}` }] : []),
    ],
    rows: gridEntries(formulae).map(([cell, formula]) => {
      const old = valueAt(previous?.formulae ?? {}, cell);
      const text = describeFormula(formula);
      return {
        cell: cellName(cell),
        formula: text,
        change: !old ? "New" : describeFormula(old) === text ? "" : "Changed",
      };
    }),
  };
}

interface VersionListProps {
  /** Latest first. */
  versions: FormulaeVersion[];
  today: IsoDate;
  invented: boolean;
  /** For the desk: the page that corrects a version. */
  correctAt?: string;
}

export function VersionList({ versions, today, invented, correctAt }: VersionListProps): ReactElement {
  return (
    <div className="divide-line divide-y">
      {versions.map((version, index) => (
        <details key={version.version} open={index === 0} className="py-2">
          <summary className="py-1">
            <span className="font-semibold">Version {version.version}</span>, from{" "}
            {formatDay(version.effectiveFrom)} <Status days={version.days} today={today} />
          </summary>
          <div className="mt-2 flex flex-col gap-3">
            <Facts
              facts={[
                [
                  "Reason",
                  version.corrects
                    ? `A correction of version ${version.corrects}. ${version.reason}`
                    : version.reason,
                ],
                ["Entered", formatInstant(version.publishedAt)],
                ["Made for", describeRanges(version)],
              ]}
            />
            <DataTable table={formulaeTable(version, versions[index + 1], invented)} />
            {correctAt && version.days.length > 0 && (
              <Actions>
                <ButtonLink href={`${correctAt}?correct=${version.version}`}>
                  Correct a slip in version {version.version}
                </ButtonLink>
              </Actions>
            )}
          </div>
        </details>
      ))}
    </div>
  );
}
