"use client";

import { useState, type ReactElement } from "react";
import type { Table } from "@/lib/files/table";
import { Switcher } from "../switcher";
import { ToolFrame } from "../tool-frame";
import { useTool } from "../use-tool";
import type { Priced } from "./calculate";
import { CALCULATOR } from "./calculator";
import { FormulasSection } from "./formulas-section";
import { FromBids } from "./from-bids";
import { FromPrices } from "./from-prices";
import { inferredTables, type Inferred } from "./infer";
import { formulasTable, pricesTable, regimesTable } from "./tables";
import { SAVE_FORMAT } from "./values";

function tablesOf(result: Priced | Inferred): Table[] {
  const own =
    "rounds" in result ? [pricesTable(result), regimesTable(result.rounds)] : inferredTables(result);
  return [...own, formulasTable(result.auction)];
}

export function DecrementsTool(): ReactElement {
  const tool = useTool(SAVE_FORMAT, CALCULATOR);
  const { input, result, problems, work, form } = tool;
  const [chosenRound, setChosenRound] = useState<number>();
  const [priced, inferred] = result && "rounds" in result ? [result, null] : [null, result];
  const rounds = priced?.rounds ?? [];
  // The last round of a finished auction has no decrement to explain.
  const round =
    rounds.find((each) => each.round === chosenRound) ??
    rounds.findLast(({ edcs }) => Object.values(edcs).some(({ excessSupply }) => excessSupply > 0)) ??
    rounds.at(-1);

  return (
    <ToolFrame
      title="Auction decrements"
      lead="How far each going price falls from round to round in New Jersey's BGS-RSCP auction, which buys default electricity supply for homes and small businesses."
      tool={tool}
      tables={result && (() => tablesOf(result))}
    >
      <Switcher
        label="What you know"
        choices={[
          ["bids", "From bids to prices"],
          ["prices", "From prices to bids"],
        ]}
        current={input.from}
        onChoose={(from) => form.setValue("from", from)}
      />
      {input.from === "bids" ? (
        <FromBids
          input={input}
          problems={problems}
          work={work}
          result={priced}
          round={round}
          onChoose={setChosenRound}
        />
      ) : (
        <FromPrices input={input} problems={problems} inferred={inferred} />
      )}
      <FormulasSection input={input} problems={problems} auction={result?.auction} round={round} />
    </ToolFrame>
  );
}
