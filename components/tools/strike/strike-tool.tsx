"use client";

import { useMemo, type ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import { StrikeWorking } from "@/components/prices/strike-working";
import { Button } from "@/components/ui/button";
import { Actions, Columns, Section } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { formatEur } from "@/lib/exact/format";
import type { ReadOptions } from "@/lib/files/read-options";
import { readFormulae } from "@/lib/files/readers/formulae";
import { readQuotes, toQuotes } from "@/lib/files/readers/quotes";
import { strikeTable } from "@/lib/files/strike-table";
import { cellKey, cellName } from "@/lib/rules/cells";
import { FUEL_NAMES, FUELS } from "@/lib/rules/formula";
import type { Strike } from "@/lib/rules/strike";
import type { Table } from "@/lib/files/table";
import { InputNotes, MarkBadge } from "../mark-views";
import { namesOf, OpenDataFile, type DataFile } from "../open-data-file";
import { originOf } from "../origins";
import type { RowsColumn } from "../row-cell";
import { ProblemList } from "../problem-list";
import { RowsField } from "../rows-field";
import { stepsTable } from "../steps";
import { ToolFrame } from "../tool-frame";
import { useTool } from "../use-tool";
import { GasChart } from "./gas-chart";
import { calculate, EXAMPLE, INPUTS, SAVE_FORMAT } from "./values";
import { warningsFor } from "./warnings";
import { formulaCells, withCell, withFormulae, withQuotes } from "./with-files";

const CALCULATOR = { example: EXAMPLE, inputs: INPUTS, calculate };

const FUEL_OPTIONS = FUELS.map((fuel): [string, string] => [fuel, FUEL_NAMES[fuel]]);
const TERM_COLUMNS: RowsColumn[] = [
  { key: "coefficient", label: "Coefficient", type: "number" },
  { key: "fuel", label: "Fuel", options: [["", "Choose…"], ...FUEL_OPTIONS] },
  { key: "times", label: "Times", options: [["", "Nothing"], ...FUEL_OPTIONS] },
];
const COAL_COLUMNS: RowsColumn[] = [
  { key: "quarter", label: "Coal quarter", aliases: ["quarter", "contract"] },
  { key: "bid", label: "Bid ($/t)", type: "number" },
  { key: "ask", label: "Ask ($/t)", type: "number" },
];
const CARBON_COLUMNS: RowsColumn[] = [
  { key: "date", label: "Carbon date", type: "date" },
  { key: "year", label: "December of" },
  { key: "settle", label: "Settle (€/t)", type: "number" },
];

function tablesOf(strike: Strike): Table[] {
  const steps = strike.fuels.map(({ fuel, clause, working, fallback, priceEur }) => ({
    label: FUEL_NAMES[fuel],
    formula: [fallback ?? [], working].flat().join(" "),
    value: priceEur,
    clause,
  }));
  return [strikeTable(strike), stepsTable("Conversions", steps)];
}

export function StrikeTool(): ReactElement {
  const tool = useTool(SAVE_FORMAT, CALCULATOR);
  const { input, result, problems, work } = tool;
  const warnings = useMemo(() => warningsFor(input), [input]);
  const cells = formulaCells(input);

  function openFormulae([{ name, bytes }]: [DataFile, ...DataFile[]], options: ReadOptions): string[] {
    const { rows, notices } = readFormulae(bytes, options);
    work.load(withFormulae(work.current(), name, rows));
    return notices;
  }

  function openQuotes(files: DataFile[], options: ReadOptions): string[] {
    const read = files.map(({ bytes }) => readQuotes(bytes, options));
    const quotes = read.flatMap(({ rows }) => rows.flatMap(toQuotes));
    work.load(withQuotes(work.current(), namesOf(files), quotes));
    return read.flatMap(({ notices }) => notices);
  }

  return (
    <ToolFrame
      title="Strike price"
      lead="A Directed Contract’s price from one day’s quotes (section 5.1). In the worked example the coefficients and fuel prices are invented, and the exchange rates are the ECB’s."
      tool={tool}
      tables={result && (() => tablesOf(result))}
    >
      <Columns>
        <div className="flex min-w-0 flex-col gap-4">
          <Section
            title="Formula"
            lead="A constant plus terms. Gas is in €/therm; coal and carbon are in €/t."
          >
            <OpenDataFile
              label="Open formulae"
              hint="A row for each product and quarter."
              onOpen={openFormulae}
            />
            {cells.length > 0 && (
              <Actions>
                {cells.map((cell) => {
                  const isShown = cellName(cell) === originOf(input, "formula").heldFor;
                  return (
                    <Button
                      key={cellKey(cell)}
                      small
                      variant={isShown ? "primary" : "plain"}
                      aria-pressed={isShown}
                      onClick={() => work.load(withCell(work.current(), cell))}
                    >
                      {cellName(cell)}
                    </Button>
                  );
                })}
              </Actions>
            )}
            <FieldRow>
              <TextField name="quarter" label="Delivery quarter" />
              <TextField name="constant" label="Constant (€/MWh)" number="decimal" />
            </FieldRow>
            <InputNotes of={["formula"]} />
            <RowsField name="terms" label="Terms" noun="term" columns={TERM_COLUMNS} />
          </Section>
          <Section
            title="Quotes"
            lead="Coal falls back on the nearest earlier quarter, and carbon on the latest earlier settlement."
          >
            <OpenDataFile
              label="Open quotes"
              multiple
              accept=".xml,.zip"
              hint="Fuel quotes, the ECB’s rates, or both."
              onOpen={openQuotes}
            />
            <FieldRow>
              <TextField name="tradingDate" label="Trading date" type="date" />
              <TextField name="gas" label="Gas (p/therm)" number="decimal" />
            </FieldRow>
            <FieldRow>
              <TextField name="gbpPerEur" label="Sterling rate (£ per €)" number="decimal" />
              <TextField name="usdPerEur" label="Dollar rate ($ per €)" number="decimal" />
            </FieldRow>
            <InputNotes of={["gas", "gbp", "usd", "coal", "carbon"]} />
            <RowsField name="coal" label="Coal quotes" noun="coal quote" columns={COAL_COLUMNS} />
            <RowsField name="carbon" label="Carbon settlements" noun="settlement" columns={CARBON_COLUMNS} />
          </Section>
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          <ProblemList problems={problems} />
          {warnings.length > 0 && (
            <Alert tone="warn" title="Check these quotes">
              <Bullets items={warnings} />
            </Alert>
          )}
          {result && (
            <Section title="Result" actions={<MarkBadge />}>
              <p role="status" className="text-2xl font-semibold">
                {formatEur(result.strike)}/MWh
              </p>
              <StrikeWorking strike={result} />
            </Section>
          )}
          {result?.fuels.some(({ fuel }) => fuel === "gas") && (
            <Section title="Strike against gas">
              <GasChart input={input} strike={result.strike} />
            </Section>
          )}
        </div>
      </Columns>
    </ToolFrame>
  );
}
