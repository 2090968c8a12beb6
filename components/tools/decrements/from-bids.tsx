"use client";

import { useMemo, type ReactElement } from "react";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { Columns, Empty, Section } from "@/components/ui/page";
import type { RoundResult } from "@/lib/calculators/decrements/calc";
import { present } from "@/lib/exact/collections";
import type { Problem } from "@/lib/exact/input-error";
import type { ReadOptions } from "@/lib/files/read-options";
import { readAuction } from "@/lib/files/readers/auction";
import { InputNotes } from "../mark-views";
import { OpenDataFile, type DataFile } from "../open-data-file";
import type { RowsColumn } from "../row-cell";
import { ProblemList } from "../problem-list";
import { RowsField } from "../rows-field";
import type { ToolWork } from "../use-tool";
import type { Priced } from "./calculate";
import { EDC_TERMS, newEdc, priceColumn, REGIME_OPTIONS } from "./edc-columns";
import { AllRounds, Overview, RoundDetail } from "./results";
import { auctionTable } from "./tables";
import { EXAMPLE, withAuction, type Values } from "./values";

const EDC_COLUMNS = [...EDC_TERMS, priceColumn("startingPrice", "Starting price", ["going price"])];
const BOUND_COLUMN: RowsColumn = {
  key: "excessSupplyUpperBound",
  label: "Reported upper bound",
  type: "number",
  aliases: ["upper bound", "RES"],
};

interface FromBidsProps {
  input: Values;
  problems: Problem[];
  work: ToolWork<Values>;
  result: Priced | null;
  /** The round whose detail is shown. */
  round?: RoundResult;
  onChoose: (round: number) => void;
}

export function FromBids({ input, problems, work, result, round, onChoose }: FromBidsProps): ReactElement {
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
  const firstRound = Number.parseInt(input.firstRound, 10) || 1;
  const isMidAuction = firstRound > 1 || input.startingRegime !== "1" || input.roundOneUpperBound !== "";

  function open([{ name, bytes }]: [DataFile, ...DataFile[]], options: ReadOptions): string[] {
    const { rows, notices } = readAuction(bytes, options);
    const auction = present(rows[0], "an auction");
    work.load(withAuction(work.current(), name, auction));
    const needsRegime = auction.firstRound > 1 && auction.startingRegime === undefined;
    return needsRegime
      ? [`The file starts at round ${auction.firstRound}: check the regime in force before it.`, ...notices]
      : notices;
  }

  return (
    <>
      <Columns>
        <div className="flex min-w-0 flex-col gap-4">
          <Section
            title="Auction"
            lead="Each EDC (electric distribution company) buys its target number of tranches, or slices of its load. The load cap is the most that one bidder may bid for. The worked example is invented."
          >
            <OpenDataFile
              label="Open an auction"
              accept=".json"
              hint="A row for each round and EDC."
              template={() => auctionTable(EXAMPLE)}
              onOpen={open}
            />
            <InputNotes of={["edcs", "rounds"]} />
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
                  options={REGIME_OPTIONS}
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
      {result && round && <RoundDetail priced={result} round={round} onChoose={onChoose} />}
    </>
  );
}
