"use client";

import type { ReactElement } from "react";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { GridField } from "@/components/form/grid-field";
import { Button, ButtonLink } from "@/components/ui/button";
import { Columns, Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import type { ReadOptions } from "@/lib/files/read-options";
import { readElection } from "@/lib/files/readers/election";
import { InputNotes } from "../mark-views";
import { OpenDataFile, type DataFile } from "../open-data-file";
import { fromFile } from "../origins";
import { ProblemList } from "../problem-list";
import { useSpanCells } from "../span-fields";
import { ToolFrame } from "../tool-frame";
import { figuresOn } from "../typed-grid";
import { PlanResult } from "./plan-result";
import { OutsidePlanFigures, PricesSection, RoundSection } from "./round-section";
import { usePlan } from "./use-plan";
import { cellsTable, INPUTS, planCells, scheduleTable, type PlannerValues } from "./values";

interface PlannerToolProps {
  /** The supplier's own position, if it asked for that. */
  own: PlannerValues | null;
  /** The day on which it can elect now, if it can. */
  electsOn: string | null;
  /** The rounds in which a signed-in supplier can ask for its position, the most pressing first. */
  ownRoundIds: string[];
}

const PACES: [string, string][] = [
  ["earliest", "As early as possible"],
  ["even", "Evenly, to average the price"],
  ["latest", "As late as possible"],
];

export function PlannerTool({ own, electsOn, ownRoundIds }: PlannerToolProps): ReactElement {
  const tool = usePlan(own, ownRoundIds);
  const { input, result, problems, work, positionMoved } = tool;
  const cells = planCells(input, useSpanCells(input));
  const isPublic = input.roundId === "";
  const isOwn = own !== null && input.roundId === own.roundId;

  function open([{ name, bytes }]: [DataFile, ...DataFile[]], options: ReadOptions): string[] {
    const { rows, notices } = readElection(bytes, options);
    const figures = rows.map((row) => ({ ...row, value: row.percent }));
    work.load(fromFile(INPUTS, work.current(), name, { targetPercent: figuresOn(cells, figures) }));
    return notices;
  }

  return (
    <ToolFrame
      title="Election planner"
      lead={`A day-by-day schedule for the initial window, and the cover it needs. ${isOwn ? `It starts from your position in round ${own.roundId}.` : "The worked example is an invented supplier in the 2011/12 round."}`}
      tool={tool}
      tables={result && (() => [scheduleTable(result), cellsTable(result)])}
    >
      {isOwn && positionMoved && (
        <Alert title="Your position has moved since this plan was made">
          Its targets and pace are kept. What is taken, the eligibility and the cover are today’s.
        </Alert>
      )}
      {!isOwn && !isPublic && (
        <Alert tone="warn" title="This is the position as it was saved, and not today’s">
          To bring it up to date, sign in as a supplier of round {input.roundId} and reopen the plan.
        </Alert>
      )}
      {isPublic && <RoundSection />}
      <Section
        title="What you want"
        lead="The share of each cell to hold by the end of the window, with what is already taken."
        actions={
          own
            ? !isOwn && <Button onClick={() => work.load(own)}>Use my position</Button>
            : ownRoundIds[0] && (
                <ButtonLink href={`/tools/planner?round=${ownRoundIds[0]}`}>Use my position</ButtonLink>
              )
        }
      >
        <GridField
          name="targetPercent"
          label="Target"
          unit="% of eligibility"
          cells={cells}
          products={input.round.products}
          cellLabel="target"
        />
        <InputNotes of={["targets"]} />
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
      {isPublic && <OutsidePlanFigures cells={cells} />}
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
        {isPublic && <PricesSection cells={cells} />}
      </Columns>
    </ToolFrame>
  );
}
