"use client";

import { useState, type ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import { StrikeWorking } from "@/components/prices/strike-working";
import { Button } from "@/components/ui/button";
import { Actions, Columns, Section } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { formatDate, formatEur } from "@/lib/exact/format";
import { isIsoDate } from "@/lib/exact/dates";
import { InputError } from "@/lib/exact/input-error";
import { parseQuarter } from "@/lib/files/parse/labels";
import type { ReadOptions } from "@/lib/files/read-options";
import { readFormulae, type FormulaRow } from "@/lib/files/readers/formulae";
import { readQuotes, toQuotes } from "@/lib/files/readers/quotes";
import { strikeTable } from "@/lib/files/strike-table";
import { cellKey, cellName, quarterName } from "@/lib/rules/cells";
import { FUEL_NAMES, FUELS } from "@/lib/rules/formula";
import { toMarket, type Quote } from "@/lib/rules/quotes";
import type { Strike } from "@/lib/rules/strike";
import type { Table } from "@/lib/files/table";
import { OpenDataFile, type DataFile } from "../open-data-file";
import type { RowsColumn } from "../paste-rows";
import { ProblemList } from "../problem-list";
import { RowsField } from "../rows-field";
import { stepsTable } from "../steps";
import { ToolFrame } from "../tool-frame";
import { useTool } from "../use-tool";
import { GasChart } from "./gas-chart";
import { GasField } from "./gas-field";
import { calculate, EXAMPLE, formulaValues, gasFor, marketValues, valuesSchema, warningsFor } from "./values";

const TOOL = { id: "strike", version: 1, schema: valuesSchema, example: EXAMPLE, calculate };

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
  const tool = useTool(TOOL);
  const { input, result, problems, form, work } = tool;
  const [formulae, setFormulae] = useState<FormulaRow[]>([]);
  const [history, setHistory] = useState<Quote[]>([]);
  const warnings = warningsFor(input, history);

  function followQuarter(): void {
    const { gas, gasQuarter, otherGas } = gasFor(form.getValues());
    form.setValue("gas", gas);
    form.setValue("gasQuarter", gasQuarter);
    form.setValue("otherGas", otherGas);
  }

  function choose(row: FormulaRow): void {
    const chosen = { ...work.current(), quarter: quarterName(row.quarter), ...formulaValues(row.formula) };
    work.load({ ...chosen, ...gasFor(chosen) });
  }

  function openFormulae([{ bytes }]: [DataFile, ...DataFile[]], options: ReadOptions): string[] {
    const { rows, notices } = readFormulae(bytes, options);
    const first = rows.find(({ quarter }) => quarter === parseQuarter(input.quarter)) ?? rows[0];
    setFormulae(rows);
    if (first) choose(first);
    return first ? [`Showing ${cellName(first)}.`, ...notices] : notices;
  }

  function openQuotes(files: DataFile[], options: ReadOptions): string[] {
    const date = input.tradingDate;
    if (!isIsoDate(date)) throw InputError.at("", "Enter the trading date first.");
    const read = files.map(({ bytes }) => readQuotes(bytes, options));
    const quotes = read.flatMap(({ rows }) => rows.flatMap(toQuotes)).filter((quote) => quote.date <= date);
    if (!quotes.some((quote) => quote.date === date))
      throw InputError.at("", `There is no quote for ${formatDate(date)}. Set the trading date first.`);
    // A file with fuel quotes replaces them all, so that none from the example stands in for one that it lacks.
    const cleared = quotes.some(({ series }) => series !== "gbp" && series !== "usd") && {
      gas: "",
      otherGas: {},
      coal: [],
      carbon: [],
    };
    work.load({
      ...work.current(),
      ...cleared,
      ...marketValues(toMarket(date, quotes), parseQuarter(input.quarter) ?? ""),
    });
    setHistory(quotes.toSorted((a, b) => a.date.localeCompare(b.date, "en")));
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
            {formulae.length > 1 && (
              <Actions>
                {formulae.map((row) => (
                  <Button key={cellKey(row)} small onClick={() => choose(row)}>
                    {cellName(row)}
                  </Button>
                ))}
              </Actions>
            )}
            <FieldRow>
              <div onChange={followQuarter}>
                <TextField name="quarter" label="Delivery quarter" />
              </div>
              <TextField name="constant" label="Constant (€/MWh)" number="decimal" />
            </FieldRow>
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
              <GasField input={input} />
            </FieldRow>
            <FieldRow>
              <TextField name="gbpPerEur" label="Sterling rate (£ per €)" number="decimal" />
              <TextField name="usdPerEur" label="Dollar rate ($ per €)" number="decimal" />
            </FieldRow>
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
            <Section title="Result">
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
