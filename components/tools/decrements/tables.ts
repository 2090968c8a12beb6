import type { RoundResult } from "@/lib/calculators/decrements/calc";
import { decrementPercent } from "@/lib/calculators/decrements/decrement";
import type { Auction } from "@/lib/calculators/decrements/input";
import { describeStep, describeTargets } from "@/lib/calculators/decrements/tables";
import { AUCTION_FIELDS } from "@/lib/files/readers/auction";
import type { Column, Table } from "@/lib/files/table";
import type { Priced } from "./calculate";
import type { Values } from "./values";

function number(key: string, label: string): Column {
  return { key, label, type: "number" };
}

export function pricesTable({ auction, rounds }: Priced): Table {
  return {
    title: "Going prices",
    columns: [
      number("round", "Round"),
      number("regime", "Regime"),
      { key: "edc", label: "EDC" },
      number("goingPrice", "Going price (¢/kWh)"),
      number("tranchesBid", "Tranches bid"),
      number("excessSupply", "Excess supply"),
      number("oversupplyRatio", "Oversupply ratio"),
      number("step", "Step"),
      number("decrement", "Decrement (%)"),
      number("nextPrice", "Next price (¢/kWh)"),
      number("stepDown", "Tranches to the step below"),
      number("stepUp", "Tranches to the step above"),
    ],
    rows: rounds.flatMap(({ round, regime, edcs }) =>
      auction.edcs.flatMap(({ name }) => {
        const result = edcs[name];
        if (!result) return [];
        const { goingPrice, oversupplyRatio, nextPrice, tranchesBid, excessSupply, step, stepDown, stepUp } =
          result;
        const counts = {
          round,
          regime,
          tranchesBid,
          excessSupply,
          step,
          stepDown: stepDown?.tranches,
          stepUp: stepUp?.tranches,
        };
        const written = Object.entries(counts).map(
          ([key, count]) => [key, count?.toString() ?? null] as const,
        );
        return {
          ...Object.fromEntries(written),
          edc: name,
          goingPrice,
          oversupplyRatio,
          nextPrice,
          decrement: decrementPercent(result.decrement),
        };
      }),
    ),
  };
}

export function regimesTable(rounds: RoundResult[]): Table {
  return {
    title: "Regimes",
    columns: [
      number("round", "Round"),
      number("bound", "Reported upper bound"),
      number("regime", "Regime"),
      { key: "reason", label: "Reason" },
    ],
    rows: rounds.map(({ round, excessSupplyUpperBound, regime, regimeReason, warnings }) => ({
      round: String(round),
      bound: String(excessSupplyUpperBound),
      regime: String(regime),
      reason: [regimeReason, ...warnings].join(" "),
    })),
  };
}

export function formulasTable({ tables }: Pick<Auction, "tables">): Table {
  return {
    title: "Decrement tables",
    columns: [
      number("regime", "Regime"),
      { key: "targets", label: "Tranche target" },
      { key: "ratio", label: "Oversupply ratio" },
      number("decrement", "Decrement (%)"),
    ],
    rows: tables.flatMap((table) =>
      table.steps.map(({ decrement }, index) => ({
        regime: String(table.regime),
        targets: describeTargets(tables, table),
        ratio: describeStep(table, index),
        decrement: decrementPercent(decrement),
      })),
    ),
  };
}

/** The form in the layout that the reader takes. */
export function auctionTable({ edcs, rounds, firstRound, registeredBidders }: Values): Table {
  return {
    title: "Auction",
    columns: Object.entries(AUCTION_FIELDS).map(([key, { label }]) => ({ key, label })),
    rows: rounds.flatMap((round, index) =>
      edcs.map(({ key, name = "", trancheTarget = "", loadCap = "", startingPrice = "" }) => ({
        round: String(Number(firstRound) + index),
        edc: name,
        bid: round[key] ?? "",
        bound: round.excessSupplyUpperBound ?? "",
        ...(index === 0 && {
          target: trancheTarget,
          loadCap,
          price: startingPrice,
          bidders: registeredBidders,
        }),
      })),
    ),
  };
}
