"use client";

import type { ReactElement } from "react";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { GridField } from "@/components/form/grid-field";
import { ButtonLink } from "@/components/ui/button";
import { Columns, Section } from "@/components/ui/page";
import type { ReadOptions } from "@/lib/files/read-options";
import { readElection } from "@/lib/files/readers/election";
import { cellsOnOffer } from "@/lib/rules/terms";
import { OpenDataFile, type DataFile } from "../open-data-file";
import { ProblemList } from "../problem-list";
import { ToolFrame } from "../tool-frame";
import { figuresOn } from "../typed-grid";
import { useTool } from "../use-tool";
import { PlanResult } from "./plan-result";
import { calculate, cellsTable, EXAMPLE, scheduleTable, valuesSchema, type PlannerValues } from "./values";

interface PlannerToolProps {
  /** The supplier's own position, if it asked for that. */
  own: PlannerValues | null;
  /** The day on which it can elect now, if it can. */
  electsOn: string | null;
  /** Where a signed-in supplier asks for its position. */
  ownHref: string | null;
}

const PACES: [string, string][] = [
  ["earliest", "As early as possible"],
  ["even", "Evenly, to average the price"],
  ["latest", "As late as possible"],
];

export function PlannerTool({ own, electsOn, ownHref }: PlannerToolProps): ReactElement {
  const tool = useTool({
    id: "planner",
    version: 1,
    schema: valuesSchema,
    example: own ?? EXAMPLE,
    calculate,
  });
  const { input, result, problems, form } = tool;
  const cells = cellsOnOffer(input.round);
  const isOwn = own !== null && input.roundId === own.roundId;

  function open([{ bytes }]: [DataFile, ...DataFile[]], options: ReadOptions): string[] {
    const { rows, notices } = readElection(bytes, options);
    form.setValue(
      "targetPercent",
      figuresOn(
        cells,
        rows.map((row) => ({ ...row, value: row.percent })),
      ),
    );
    return notices;
  }

  return (
    <ToolFrame
      title="Election planner"
      lead={`A day-by-day schedule for the initial window, and the cover it needs. ${isOwn ? `It starts from your position in round ${own.roundId}.` : "The worked example is an invented supplier in the 2011/12 round."}`}
      tool={{ ...tool, work: { ...tool.work, example: EXAMPLE } }}
      tables={result && (() => [scheduleTable(result), cellsTable(result)])}
    >
      <Section
        title="What you want"
        lead="The share of each cell to hold by the end of the window, with what is already taken."
        actions={ownHref && !own && <ButtonLink href={ownHref}>Use my position</ButtonLink>}
      >
        <GridField
          name="targetPercent"
          label="Target"
          unit="% of eligibility"
          cells={cells}
          products={input.round.products}
          cellLabel="target"
        />
        <OpenDataFile
          label="Open targets"
          hint="A grid of percentages, laid out as an election."
          onOpen={open}
        />
        <FieldRow>
          <SelectField name="pace" label="Pace" options={PACES} />
          <TextField name="from" label="Starting from" type="date" />
          <TextField name="coverLeftEur" label="Cover left (€)" number="decimal" />
        </FieldRow>
      </Section>
      <ProblemList problems={problems} />
      {result && (
        <PlanResult
          plan={result}
          today={isOwn && electsOn ? { roundId: own.roundId, date: electsOn } : null}
        />
      )}
      <Columns>
        <Section title="Eligibility">
          <GridField
            name="eligibilityMw"
            label="Eligibility"
            unit="MW"
            cells={cells}
            cellLabel="eligibility"
          />
        </Section>
        <Section title="Already taken">
          <GridField name="takenPercent" label="Already taken" unit="%" cells={cells} cellLabel="taken" />
        </Section>
      </Columns>
    </ToolFrame>
  );
}
