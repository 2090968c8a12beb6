"use client";

import { useState, type ReactElement } from "react";
import { Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { dayOfWeek, isIsoDate } from "@/lib/exact/dates";
import { formatCount, formatDay } from "@/lib/exact/format";
import { DateAction } from "../date-action";
import { TickList, withItem } from "../tick-list";
import { holidaysOf, proposedHolidays } from "./draft-values";
import { useDraft } from "./use-draft";

export function HolidaysSection(): ReactElement {
  const [values, set] = useDraft();
  const [fault, setFault] = useState("");
  const holidays = holidaysOf(values);
  const listed = [...new Set([...proposedHolidays(values), ...values.addedHolidays])].sort();

  function add(date: string): void {
    if (!isIsoDate(date)) return setFault("Choose the date to add.");
    if (dayOfWeek(date) > 5)
      return setFault(`${formatDay(date)} is at a weekend, so it is no business day already.`);
    setFault("");
    set("addedHolidays", withItem(values.addedHolidays, date, true));
    set("removedHolidays", withItem(values.removedHolidays, date, false));
  }

  return (
    <Section
      title="Holidays"
      lead="The bank holidays of Ireland and Northern Ireland are proposed, from a fortnight before the first trading day to the end of delivery. They follow the dates above. Untick or add days to match your Master Agreement."
    >
      <TickList
        name="terms.holidays"
        legend={formatCount(holidays.length, "holiday")}
        ticks={listed.map((date) => ({
          value: date,
          label: formatDay(date),
          ticked: holidays.includes(date),
        }))}
        onChange={(date, ticked) => set("removedHolidays", withItem(values.removedHolidays, date, !ticked))}
      />
      <DateAction label="Another holiday" action="Add the holiday" onAction={add} />
      {fault && <Alert tone="bad">{fault}</Alert>}
    </Section>
  );
}
