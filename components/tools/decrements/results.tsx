"use client";

import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { Alert, Badge, Bullets } from "@/components/ui/status";
import { Working } from "@/components/ui/working";
import type { RoundResult } from "@/lib/calculators/decrements/calc";
import { decrementPercent, type EdcResult, type StepDistance } from "@/lib/calculators/decrements/decrement";
import { formatNumber, formatPercent } from "@/lib/exact/format";
import { MarkBadge } from "../mark-views";
import { Steps } from "../steps";
import type { Priced } from "./calculate";
import { PriceChart } from "./price-chart";
import { pricesTable } from "./tables";

function EdcFigure({
  figure,
  name,
  round,
  result,
}: {
  figure: string;
  name: string;
  round: RoundResult;
  result: EdcResult;
}): ReactElement {
  const regime = {
    label: "Regime",
    formula: round.regimeReason,
    value: String(round.regime),
    clause: "IX.G.2",
  };
  return (
    <Working figure={figure} title={`${name}, round ${round.round}`}>
      <Steps steps={[regime, ...result.working]} />
    </Working>
  );
}

function distance(step: StepDistance | null, direction: string): string {
  return step ? `${step.tranches} ${direction}: ${formatPercent(decrementPercent(step.decrement))}` : "None";
}

export function Overview({ auction, rounds }: Priced): ReactElement {
  const changes = rounds.filter(({ regimeChanged }) => regimeChanged);
  const last = rounds.at(-1);
  const warnings = rounds.flatMap(({ round, warnings: own }) =>
    own.map((warning) => `Round ${round}: ${warning}`),
  );
  return (
    <Section title="Going prices and regimes" actions={<MarkBadge />}>
      {warnings.length > 0 && (
        <Alert tone="warn" title="Check these figures.">
          <Bullets items={warnings} />
        </Alert>
      )}
      <PriceChart auction={auction} rounds={rounds} />
      <ul className="flex flex-col gap-1.5">
        {changes.map(({ round, regime, regimeReason, decidedByOurReading }) => (
          <li key={round}>
            <span className="font-medium">
              Regime {regime} from round {round}&apos;s bids.
            </span>{" "}
            {decidedByOurReading && <Badge tone="warn">Our reading decides</Badge>}{" "}
            <span className="text-muted">{regimeReason}</span>
          </li>
        ))}
        {last && changes.length === 0 && (
          <li>
            <span className="font-medium">Regime {last.regime} throughout.</span>{" "}
            <span className="text-muted">{last.regimeReason}</span>
          </li>
        )}
      </ul>
    </Section>
  );
}

export function RoundDetail({
  priced,
  round,
  onChoose,
}: {
  priced: Priced;
  round: RoundResult;
  onChoose: (round: number) => void;
}): ReactElement {
  const table = pricesTable({ ...priced, rounds: [round] });
  const cells = table.rows.map(({ edc }) => {
    const name = edc ?? "";
    const result = round.edcs[name];
    if (!result) return {};
    const figure = (text: string): ReactElement => (
      <EdcFigure figure={text} name={name} round={round} result={result} />
    );
    return {
      oversupplyRatio: figure(formatNumber(result.oversupplyRatio, 4)),
      step: result.step ?? "None",
      decrement: figure(decrementPercent(result.decrement)),
      nextPrice: <strong>{figure(result.nextPrice)}</strong>,
      stepDown: distance(result.stepDown, "fewer"),
      stepUp: distance(result.stepUp, "more"),
    };
  });
  return (
    <Section
      title={`Round ${round.round}, in Regime ${round.regime}`}
      lead={`${round.regimeReason} The oversupply ratio is an EDC's excess supply over the most that it could be.`}
      actions={
        <label className="flex items-center gap-2 font-medium print:hidden">
          Show round
          <select
            className="input w-auto"
            value={round.round}
            onChange={({ target }) => onChoose(Number(target.value))}
          >
            {priced.rounds.map((each) => (
              <option key={each.round}>{each.round}</option>
            ))}
          </select>
        </label>
      }
    >
      <DataTable
        table={{
          ...table,
          title: "This round",
          columns: table.columns.filter(({ key }) => key !== "round" && key !== "regime"),
        }}
        cells={cells}
        exportable={false}
      />
    </Section>
  );
}

/** Every round at a glance: a row per round, with each EDC's next price. */
export function AllRounds({ auction, rounds }: Priced): ReactElement {
  const table = {
    title: "Next prices",
    columns: [
      { key: "round", label: "Round", type: "number" as const },
      { key: "regime", label: "Regime", type: "number" as const },
      ...auction.edcs.map(({ name }, index) => ({
        key: `edc${index}`,
        label: `${name} (¢/kWh)`,
        type: "number" as const,
      })),
    ],
    rows: rounds.map(({ round, regime, edcs }) => ({
      round: String(round),
      regime: String(regime),
      ...Object.fromEntries(
        auction.edcs.map(({ name }, index) => [`edc${index}`, edcs[name]?.nextPrice ?? null]),
      ),
    })),
  };
  const cells = rounds.map((round) =>
    Object.fromEntries(
      auction.edcs.map(({ name }, index) => {
        const result = round.edcs[name];
        return [
          `edc${index}`,
          result && <EdcFigure figure={result.nextPrice} name={name} round={round} result={result} />,
        ];
      }),
    ),
  );
  return (
    <Section
      title="Next prices"
      lead="The going price that each round's bids set for the next. Choose one for its working."
    >
      <DataTable table={table} cells={cells} exportable={false} />
    </Section>
  );
}
