"use client";

import { useMemo, useState, type ReactElement } from "react";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { Columns, Empty, Section } from "@/components/ui/page";
import { REGIMES } from "@/lib/calculators/decrements/tables";
import { present } from "@/lib/exact/collections";
import type { ReadOptions } from "@/lib/files/read-options";
import { CENTS_PER_KWH, readAuction } from "@/lib/files/readers/auction";
import type { TypedRow } from "../blank-rows";
import { OpenDataFile, type DataFile } from "../open-data-file";
import type { RowsColumn } from "../paste-rows";
import { ProblemList } from "../problem-list";
import { RowsField } from "../rows-field";
import { ToolFrame } from "../tool-frame";
import { useTool } from "../use-tool";
import { calculate } from "./calculate";
import { FormulasSection } from "./formulas-section";
import { AllRounds, Overview, RoundDetail } from "./results";
import { auctionTable, formulasTable, pricesTable, regimesTable } from "./tables";
import { EXAMPLE, valuesOf, valuesSchema } from "./values";

const TOOL = { id: "decrements", version: 1, schema: valuesSchema, example: EXAMPLE, calculate };

const EDC_COLUMNS: RowsColumn[] = [
  { key: "name", label: "EDC" },
  { key: "trancheTarget", label: "Tranche target", type: "number" },
  { key: "loadCap", label: "Load cap", type: "number" },
  {
    key: "startingPrice",
    label: "Starting price (¢/kWh)",
    type: "number",
    unit: CENTS_PER_KWH,
    aliases: ["going price"],
  },
];
const BOUND_COLUMN: RowsColumn = {
  key: "excessSupplyUpperBound",
  label: "Reported upper bound",
  type: "number",
  aliases: ["upper bound", "RES"],
};

/** A key that no removed EDC has had, so that a new one inherits no bids. */
function newEdc(): TypedRow {
  return { key: `edc${crypto.getRandomValues(new Uint32Array(2)).join("_")}` };
}

export function DecrementsTool(): ReactElement {
  const tool = useTool(TOOL);
  const { input, result, problems, work } = tool;
  const [chosenRound, setChosenRound] = useState<number>();
  const roundColumns = useMemo(
    () => [
      BOUND_COLUMN,
      ...input.edcs.map(({ key, name }, index): RowsColumn => ({
        key,
        label: name?.trim() || `EDC ${index + 1}`,
        type: "number",
      })),
    ],
    [input.edcs],
  );
  const rounds = result?.rounds ?? [];
  // The last round of a finished auction has no decrement to explain.
  const round =
    rounds.find((each) => each.round === chosenRound) ??
    rounds.findLast(({ edcs }) => Object.values(edcs).some(({ excessSupply }) => excessSupply > 0)) ??
    rounds.at(-1);
  const firstRound = Number.parseInt(input.firstRound, 10) || 1;
  const isMidAuction = firstRound > 1 || input.startingRegime !== "1" || input.roundOneUpperBound !== "";

  function open([{ bytes }]: [DataFile, ...DataFile[]], options: ReadOptions): string[] {
    const { rows, notices } = readAuction(bytes, options);
    const auction = present(rows[0], "an auction");
    work.load(valuesOf(auction, work.current()));
    const needsRegime = auction.firstRound > 1 && auction.startingRegime === undefined;
    return needsRegime
      ? [`The file starts at round ${auction.firstRound}: check the regime in force before it.`, ...notices]
      : notices;
  }

  return (
    <ToolFrame
      title="Auction decrements"
      lead="How far each going price falls from round to round in New Jersey's BGS-RSCP auction, which buys default electricity supply for homes and small businesses."
      tool={tool}
      tables={
        result && (() => [pricesTable(result), regimesTable(result.rounds), formulasTable(result.auction)])
      }
    >
      <Columns>
        <div className="flex min-w-0 flex-col gap-4">
          <Section
            title="Auction"
            lead="Each EDC (electric distribution company) buys its target number of tranches, or slices of its load. The load cap is the most that one bidder may bid for. The worked example is invented."
          >
            <OpenDataFile
              label="Open an auction"
              accept=".csv,.tsv,.txt,.xlsx,.json"
              hint="A row for each round and EDC."
              template={() => auctionTable(EXAMPLE)}
              onOpen={open}
            />
            <FieldRow>
              <TextField name="registeredBidders" label="Registered bidders" number="decimal" />
              <TextField
                name="firstRound"
                label="First round entered"
                number="decimal"
                hint="Above 1 to price a single later round."
              />
            </FieldRow>
            {isMidAuction && (
              <FieldRow>
                <SelectField
                  name="startingRegime"
                  label="Regime before that round"
                  options={REGIMES.map((regime) => [String(regime), `Regime ${regime}`])}
                />
                <TextField
                  name="roundOneUpperBound"
                  label="Round 1's upper bound"
                  number="decimal"
                  hint="Needed while in Regime 1."
                />
              </FieldRow>
            )}
            <RowsField name="edcs" label="EDCs" noun="EDC" columns={EDC_COLUMNS} newRow={newEdc} />
          </Section>
          <Section
            title="Tranches bid"
            lead="A row per round: the top of the range of total excess supply that was reported to bidders, then each EDC's tranches bid. Type, or paste from a spreadsheet."
          >
            <RowsField
              name="rounds"
              label="Rounds"
              noun="round"
              columns={roundColumns}
              firstNumber={firstRound}
            />
          </Section>
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          <ProblemList problems={problems} />
          {result && !round && <Empty>Enter a round&apos;s bids to see its prices.</Empty>}
          {result && round && <Overview {...result} />}
          {result && round && <AllRounds {...result} />}
        </div>
      </Columns>
      {result && round && <RoundDetail priced={result} round={round} onChoose={setChosenRound} />}
      <FormulasSection input={input} problems={problems} auction={result?.auction} round={round} />
    </ToolFrame>
  );
}
