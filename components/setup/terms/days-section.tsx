"use client";

import type { ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import { Columns, Section } from "@/components/ui/page";
import { formatCount, formatDay } from "@/lib/exact/format";
import { WINDOW_NAMES } from "@/lib/rules/terms";
import { TickList, withItem } from "../tick-list";
import { businessDaysIn, holidaysOf, type WindowKey } from "./draft-values";
import { useDraft } from "./use-draft";

function WindowFields({ name, title }: { name: WindowKey; title: string }): ReactElement {
  const [values, set] = useDraft();
  const ticks = businessDaysIn(values.terms[name], holidaysOf(values)).map((date) => ({
    value: date,
    label: formatDay(date).slice(0, -" YYYY".length),
    ticked: !values.skippedDays.includes(date),
  }));
  return (
    <div className="flex flex-col gap-3">
      <FieldRow>
        <TextField name={`terms.${name}.first`} label={`${title}: first day`} type="date" />
        <TextField name={`terms.${name}.last`} label={`${title}: last day`} type="date" />
      </FieldRow>
      <TickList
        name={`terms.${name}.days`}
        legend={`${title}: ${formatCount(ticks.filter(({ ticked }) => ticked).length, "trading day")}`}
        ticks={ticks}
        onChange={(date, ticked) => set("skippedDays", withItem(values.skippedDays, date, !ticked))}
      >
        {ticks.length === 0 && "There is no business day between these dates."}
      </TickList>
    </div>
  );
}

export function DaysSection(): ReactElement {
  return (
    <Section
      id="days"
      title="Trading days"
      lead="Give each window's first and last day, then untick any business day that is not to trade. For a single day, give the same date twice."
    >
      <Columns>
        <WindowFields name="window" title={WINDOW_NAMES.initial} />
        <WindowFields name="supplementalWindow" title={WINDOW_NAMES.supplemental} />
      </Columns>
    </Section>
  );
}
