import Link from "next/link";
import type { ReactElement } from "react";
import { CommandButton } from "@/components/form/command-form";
import { CellGrid } from "@/components/ui/cell-grid";
import { DataTable } from "@/components/ui/data-table";
import { Facts } from "@/components/ui/facts";
import { Columns, Section } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import { formatNumber } from "@/lib/exact/format";
import type { Today } from "@/lib/operations/duties/get-today";
import { numberColumn, SUPPLIER_COLUMN } from "@/lib/reports/columns";
import { valueAt } from "@/lib/rules/cells";

function Names({ suppliers }: Pick<NonNullable<Today["day"]>, "suppliers">): ReactElement {
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1">
      {suppliers.length === 0 && <li>Nobody</li>}
      {suppliers.map(({ name, reference }) => (
        <li key={name}>
          {reference ? (
            <Link href={`/elections/${reference}`} prefetch={false} className="link inline-block py-0.5">
              {name}
            </Link>
          ) : (
            name
          )}
        </li>
      ))}
    </ul>
  );
}

function ShortOfCover({ today: { round, shortOfCover } }: { today: Today }): ReactElement {
  return (
    <Section
      title="Short of cover"
      lead="Credit would cut the largest election that each may make next (section 8)."
    >
      <DataTable
        exportable={false}
        pageSize={8}
        links={{ supplier: "href" }}
        table={{
          title: "Short of cover",
          columns: [
            SUPPLIER_COLUMN,
            numberColumn("leftEur", "Cover left (€)", 2),
            numberColumn("neededEur", "Would need (€)", 2),
            ...(shortOfCover.some(({ shortfallEur }) => shortfallEur)
              ? [numberColumn("shortfallEur", "Trades uncovered (€)", 2)]
              : []),
          ],
          rows: shortOfCover.map(({ supplierId, name, ...figures }) => ({
            ...figures,
            supplier: name,
            href: `/desk/rounds/${round.id}/suppliers/${supplierId}`,
          })),
        }}
      />
    </Section>
  );
}

function Unaccepted({ today: { round, unaccepted } }: { today: Today }): ReactElement {
  return (
    <Section title="Letters not accepted" lead="Neither accepted nor disputed after two business days.">
      <DataTable
        exportable={false}
        pageSize={8}
        links={{ letters: "href" }}
        table={{
          title: "Letters not accepted",
          columns: [
            SUPPLIER_COLUMN,
            numberColumn("letters", "Letters"),
            { key: "since", label: "Since", type: "date" },
          ],
          rows: unaccepted.map(({ name, letters, since }) => ({
            supplier: name,
            letters: String(letters),
            since,
            href: `/desk/rounds/${round.id}/confirmations?${new URLSearchParams({ supplier: name, status: "To accept" })}`,
          })),
        }}
        cells={unaccepted.map(({ supplierId, isReminded }) => ({
          actions: isReminded ? (
            <Badge tone="good">Reminded today</Badge>
          ) : (
            <CommandButton
              small
              command="remindLetters"
              input={{ roundId: round.id, supplierId }}
              label="Remind"
            />
          ),
        }))}
      />
    </Section>
  );
}

export function TodayDetail({ today }: { today: Today }): ReactElement {
  const { round, day, shortOfCover, unaccepted } = today;
  return (
    <Columns>
      <div className="flex flex-col gap-4 empty:hidden">
        {day && (
          <Section title="Who has elected today">
            <Facts
              facts={[
                [
                  "Elected",
                  <Names key="yes" suppliers={day.suppliers.filter(({ reference }) => reference)} />,
                ],
                [
                  "Not elected",
                  <Names key="no" suppliers={day.suppliers.filter(({ reference }) => !reference)} />,
                ],
              ]}
            />
          </Section>
        )}
        {shortOfCover.length > 0 && <ShortOfCover today={today} />}
      </div>
      <div className="flex flex-col gap-4 empty:hidden">
        {day && (
          <Section
            title="MW today"
            lead={day.isFinal ? "Final." : day.beforeProRating ? "So far, before pro-rating." : "So far."}
          >
            <CellGrid label="MW today" unit="MW" cells={round.cells}>
              {(cell) => formatNumber(valueAt(day.mw, cell) ?? 0, 3)}
            </CellGrid>
          </Section>
        )}
        {unaccepted.length > 0 && <Unaccepted today={today} />}
      </div>
    </Columns>
  );
}
