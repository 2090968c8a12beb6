"use client";

import { useState, type ReactElement } from "react";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { GridField } from "@/components/form/grid-field";
import { DataTable } from "@/components/ui/data-table";
import { Columns, Empty, Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { formatEur } from "@/lib/exact/format";
import type { ReadOptions } from "@/lib/files/read-options";
import { readVolumes } from "@/lib/files/readers/volumes";
import { InputNotes, MarkBadge } from "../mark-views";
import { OpenDataFile, type DataFile } from "../open-data-file";
import { fromFile } from "../origins";
import { ProblemList } from "../problem-list";
import { OutsideFigures, SpanFields, useSpanCells } from "../span-fields";
import { ToolFrame } from "../tool-frame";
import { figuresOn } from "../typed-grid";
import { useTool } from "../use-tool";
import { convertVolumes, MW_PLACES, UNIT_NAMES, type Conversion } from "./convert";
import { CoverChart } from "./cover-chart";
import { calculate, coverTable, EXAMPLE, INPUTS, SAVE_FORMAT, withConversion } from "./values";

const CALCULATOR = { example: EXAMPLE, inputs: INPUTS, calculate };

export function CoverTool(): ReactElement {
  const tool = useTool(SAVE_FORMAT, CALCULATOR);
  const { input, result, problems, form, work } = tool;
  const cells = useSpanCells(input);
  const unit = UNIT_NAMES[input.unit];
  const [conversion, setConversion] = useState<Conversion>();

  function convert(): void {
    if (form.getValues("unit") === input.unit) return;
    const next = convertVolumes(input.volumes, input.unit, conversion);
    work.load(withConversion(work.current(), next));
    setConversion(next);
  }

  function open([{ name, bytes }]: [DataFile, ...DataFile[]], options: ReadOptions): string[] {
    const { rows, notices } = readVolumes(bytes, input.unit, options);
    work.load(fromFile(INPUTS, work.current(), name, { volumes: figuresOn(cells, rows) }));
    return notices;
  }

  return (
    <ToolFrame
      title="Credit cover"
      lead={
        <>
          The <Term name="Credit cover">credit cover</Term> that a set of volumes needs. The worked example is
          that of section 8.
        </>
      }
      tool={tool}
      tables={result && (() => [coverTable(result)])}
    >
      <Columns>
        <div className="flex min-w-0 flex-col gap-4">
          <Section title="Volumes" lead="Type, paste from a spreadsheet, or open a file.">
            <FieldRow>
              <div onChange={convert}>
                <SelectField
                  name="unit"
                  label="Volumes in"
                  options={Object.entries(UNIT_NAMES)}
                  hint={`Changing it converts the volumes, MW to ${MW_PLACES} places.`}
                />
              </div>
              <SpanFields />
            </FieldRow>
            <GridField name="volumes" label="Volumes" unit={unit} cells={cells} cellLabel="volume" />
            <OutsideFigures
              cells={cells}
              grids={[
                ["volumes", `Volume (${unit})`],
                ["baselinePrices", "Price (€/MWh)"],
              ]}
            />
            <InputNotes of={["volumes"]} />
            <OpenDataFile
              label="Open volumes"
              hint={`A grid of products and quarters, in ${unit}.`}
              onOpen={open}
            />
          </Section>
          <Section title="Baseline prices" lead="A cell with no price is not on offer.">
            <GridField
              name="baselinePrices"
              label="Baseline prices"
              unit="€/MWh"
              cells={cells}
              cellLabel="price"
            />
            <FieldRow>
              <TextField name="coverPercent" label="Cover, as a share of value (%)" number="decimal" />
            </FieldRow>
          </Section>
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          <ProblemList problems={problems} />
          {result?.lines.length === 0 && <Empty>Enter a volume to see its cover.</Empty>}
          {result && result.lines.length > 0 && (
            <Section
              title="Cover needed"
              lead="Each line is rounded to the nearest cent (section 8)."
              actions={<MarkBadge />}
            >
              <p role="status" className="text-2xl font-semibold">
                {formatEur(result.total)}
              </p>
              <DataTable table={coverTable(result)} exportable={false} filterIn="memory" />
              {input.unit === "mw" && (
                <p className="text-muted">
                  Hours are those of the 2011/12 products. Baseload is every hour. Mid-merit is 07:00 to
                  23:00, at 80% at weekends and on the bank holidays of Ireland and Northern Ireland. Peak is
                  17:00 to 21:00 from October to March.
                </p>
              )}
              <CoverChart lines={result.lines} />
            </Section>
          )}
        </div>
      </Columns>
    </ToolFrame>
  );
}
