import type { ReactElement } from "react";
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";
import { LineWorking } from "@/components/elections/line-working";
import { ButtonLink } from "@/components/ui/button";
import { AXIS, Chart, euroTick, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import { DataTable } from "@/components/ui/data-table";
import { Facts, Stat, Stats } from "@/components/ui/facts";
import { Columns, Empty, Section } from "@/components/ui/page";
import { PlainTable } from "@/components/ui/plain-table";
import { Working } from "@/components/ui/working";
import type { Plan } from "@/lib/calculators/planner/plan";
import { dec } from "@/lib/exact/decimal";
import { formatDay, formatDayAndMonth, formatEur, formatNumber } from "@/lib/exact/format";
import { cellKey } from "@/lib/rules/cells";
import { MarkBadge } from "../mark-views";
import { cellsTable, scheduleTable } from "./values";

interface PlanResultProps {
  plan: Plan;
  /** The round and day in which the person can elect now, if they can. */
  today: { roundId: string; date: string } | null;
}

function CoverByDay({ plan: { days, coverEur, topUpEur } }: { plan: Plan }): ReactElement {
  const bars = days.map(({ date, cumulativeCoverEur }) => ({
    day: formatDayAndMonth(date),
    cover: Number(cumulativeCoverEur),
  }));
  return (
    <Chart
      caption="The cover needed by each day. Above the dashed line, if there is one, it needs a top-up."
      height={220}
    >
      <BarChart data={bars} title="Cover needed by each day">
        <CartesianGrid {...GRID} />
        <XAxis dataKey="day" {...AXIS} />
        <YAxis tickFormatter={euroTick} {...AXIS} />
        <Tooltip formatter={(value) => formatEur(Number(value))} />
        <Bar
          dataKey="cover"
          name="Cover needed"
          maxBarSize={48}
          fill={SERIES_COLOURS[0]}
          isAnimationActive={false}
        />
        {dec(topUpEur).gt(0) && (
          <ReferenceLine
            y={dec(coverEur).minus(topUpEur).toNumber()}
            stroke={SERIES_COLOURS[1]}
            strokeWidth={2}
            strokeDasharray="6 3"
          />
        )}
      </BarChart>
    </Chart>
  );
}

export function PlanResult({ plan, today }: PlanResultProps): ReactElement {
  const { cells, days, lastStart } = plan;
  if (days.length === 0) return <Empty>No day of the initial window is left from that date.</Empty>;
  if (cells.length === 0) return <Empty>Enter a share above what is already taken to see a schedule.</Empty>;
  const firstShort = days.find(({ topUpEur }) => dec(topUpEur).gt(0));
  const lines = days.find(({ date }) => date === today?.date)?.lines ?? [];
  const row = lines.map((line) => `${cellKey(line)}=${line.askedPercent}`).join("&");
  return (
    <>
      <Stats>
        <Stat
          label="Last day to start"
          note={lastStart ? "At the daily maximum from then on" : "Part of the target is out of reach"}
        >
          {lastStart ? formatDay(lastStart) : "Too late"}
        </Stat>
        <Stat label="Cover needed in all">
          <Working figure={formatEur(plan.coverEur)} title="Working for the cover needed">
            <p>The cover of every line in the schedule, each to the nearest cent (section 8).</p>
            <Facts
              facts={days
                .filter((day) => day.lines.length > 0)
                .map(({ date, coverEur }) => [formatDay(date), formatEur(coverEur)])}
            />
          </Working>
        </Stat>
        <Stat
          label="Top-up needed"
          note={
            firstShort &&
            `The desk must record the first of it before you elect on ${formatDay(firstShort.date)}`
          }
        >
          {firstShort ? (
            <Working figure={formatEur(plan.topUpEur)} title="Working for the top-up">
              <p>
                {formatEur(plan.coverEur)} needed − {formatEur(dec(plan.coverEur).minus(plan.topUpEur))} of
                cover left = {formatEur(plan.topUpEur)}.
              </p>
            </Working>
          ) : (
            formatEur(plan.topUpEur)
          )}
        </Stat>
      </Stats>
      <Section
        title="Schedule"
        lead="No daily limit cuts it (section 6.1). Select a percentage to see its MW and cover."
        actions={
          <>
            <MarkBadge />
            {today && row && (
              <ButtonLink variant="primary" href={`/supplier/elect?round=${today.roundId}&${row}`}>
                Put today’s row in the election form
              </ButtonLink>
            )}
          </>
        }
      >
        <DataTable
          table={scheduleTable(plan)}
          exportable={false}
          cells={days.map((day) =>
            Object.fromEntries(
              day.lines.map((line) => [
                cellKey(line),
                <LineWorking key={cellKey(line)} line={line}>
                  {formatNumber(line.percent)}
                </LineWorking>,
              ]),
            ),
          )}
        />
      </Section>
      <Columns>
        <Section
          title="Days needed"
          lead="What is still wanted, divided by the daily maximum and rounded up."
        >
          <PlainTable table={cellsTable(plan)} />
        </Section>
        <Section title="Cover">
          <CoverByDay plan={plan} />
        </Section>
      </Columns>
    </>
  );
}
