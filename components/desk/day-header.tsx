import type { ReactElement } from "react";
import { WindowStatus } from "@/components/elections/window-status";
import { CommandButton, CommandDialog } from "@/components/form/command-form";
import { TextArea } from "@/components/form/fields";
import { ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { formatDay, formatInstant } from "@/lib/exact/format";
import type { DayView } from "@/lib/operations/days/get-day";
import { WINDOW_NAMES } from "@/lib/rules/terms";

function describe({ status, hours, waitsForDesk, prices, round: { terms } }: DayView): string {
  if (prices?.confirmed)
    return `Confirmed by ${prices.confirmed.by} on ${formatInstant(prices.confirmed.at)}.`;
  if (status === "closed")
    return "Closed: quantities are final. Enter the quotes, review the trades and confirm them.";
  if (hours !== "over")
    return `Elections are taken from ${terms.electionHours.opens} until ${terms.electionHours.closes}. The day can be closed after that.`;
  return `Elections are over. Key in any form that came in time, then close the day.${waitsForDesk ? "" : ` It closes by itself at ${terms.deadlines.final}.`}`;
}

export function DayHeader({ day }: { day: DayView }): ReactElement {
  const { round, date, status, hours } = day;
  const input = { roundId: round.id, date };
  return (
    <Section
      title={`${formatDay(date)}, ${WINDOW_NAMES[day.window]}`}
      lead={describe(day)}
      actions={
        <>
          {status === "open" && hours !== "ahead" && (
            <ButtonLink href={`/desk/rounds/${round.id}/days/${date}/key-in`}>Key in a form</ButtonLink>
          )}
          {status === "open" && hours === "over" && (
            <CommandButton variant="primary" command="closeDay" input={input} label="Close the day" />
          )}
          {day.canReopen && (
            <CommandDialog
              command="reopenDay"
              input={input}
              values={{ reason: "" }}
              label="Reopen"
              title={`Reopen ${formatDay(date)}`}
              submitLabel="Reopen the day"
            >
              <p>
                The day’s trades are withdrawn until you close it again, so that you can key in a form that
                came in time. Everyone is told.
              </p>
              <TextArea name="reason" label="Reason" hint="It goes in the audit log." />
            </CommandDialog>
          )}
          {status !== "open" && (
            <ButtonLink href={`/reports/daily/${date}?round=${round.id}`}>Regulators’ report</ButtonLink>
          )}
        </>
      }
    >
      {hours === "running" && <WindowStatus terms={round.terms} now={day.now} />}
    </Section>
  );
}
