"use client";

import { useState, useTransition, type ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import { sendCommand, type Outcome } from "@/components/form/send";
import { StrikeGrid } from "@/components/prices/strike-grid";
import { Alert, Bullets } from "@/components/ui/status";
import { isIsoDate, type IsoDate } from "@/lib/exact/dates";
import { formatCount, formatDay } from "@/lib/exact/format";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { cellKey, gridEntries } from "@/lib/rules/cells";
import type { CommandResult } from "@/lib/web/commands";
import { DateAction } from "../date-action";

interface Computed {
  date: IsoDate;
  outcome: Outcome<CommandResult<"computeBaseline">>;
}

function ComputedNote({ date, outcome, round }: Computed & { round: RoundSummary }): ReactElement {
  if (!outcome.ok)
    return (
      <Alert tone="bad">{isIsoDate(date) ? outcome.message : "Choose the day whose quotes to use."}</Alert>
    );
  const { strikes, missing, warnings, formulaVersion } = outcome.result;
  if (missing.length > 0) {
    return (
      <Alert tone="bad" title={`No price was filled in, since ${formatDay(date)} cannot be priced.`}>
        <Bullets items={missing} />
        <a href={`/desk/prices?date=${date}`} target="_blank" className="link">
          Enter that day&apos;s quotes in a new tab
        </a>
      </Alert>
    );
  }
  const worked = gridEntries(strikes);
  const fallbacks = worked.flatMap(([, { fuels }]) => fuels.flatMap(({ fallback }) => fallback ?? []));
  const notes = [...new Set(fallbacks), ...warnings];
  return (
    <Alert
      tone={notes.length > 0 ? "warn" : "info"}
      title={`${formatCount(worked.length, "price")} filled in from formulae version ${formulaVersion} and the quotes of ${formatDay(date)}. They are not saved yet.`}
    >
      {notes.length > 0 && <Bullets items={notes} />}
      <details>
        <summary className="py-1">How each was worked out</summary>
        <StrikeGrid round={round} strikes={strikes} />
      </details>
    </Alert>
  );
}

/** Fills a grid of the form around it with what the round's latest formulae give on a chosen day. */
export function ComputePrices({
  round,
  name,
  today,
}: {
  round: RoundSummary;
  name: string;
  today: IsoDate;
}): ReactElement {
  const { setValue } = useFormContext();
  const [computed, setComputed] = useState<Computed>();
  const [busy, start] = useTransition();

  async function compute(date: string): Promise<void> {
    const outcome = await sendCommand("computeBaseline", { roundId: round.id, date });
    setComputed({ date, outcome });
    if (!outcome.ok || outcome.result.missing.length > 0) return;
    for (const [cell, { strike }] of gridEntries(outcome.result.strikes))
      setValue(`${name}.${cellKey(cell)}`, strike, { shouldDirty: true });
  }

  return (
    <>
      <DateAction
        label="Use the quotes of"
        action="Compute the prices"
        initial={today}
        busy={busy}
        onAction={(date) => start(() => compute(date))}
      />
      {computed && <ComputedNote {...computed} round={round} />}
    </>
  );
}
