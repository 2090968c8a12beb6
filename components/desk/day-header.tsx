import type { ReactElement } from "react";
import { WindowStatus } from "@/components/elections/window-status";
import { CommandDialog } from "@/components/form/command-form";
import { TextArea } from "@/components/form/fields";
import { ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { formatDay, formatDayAndMonth } from "@/lib/exact/format";
import type { DayView } from "@/lib/operations/days/get-day";
import { tradingDays } from "@/lib/rules/calendar";
import { WINDOW_NAMES } from "@/lib/rules/terms";

function describe({ status, hours, waitsForDesk, prices, round: { terms } }: DayView): string {
  if (prices?.confirmed) return "Confirmed. Its trades now change only by a correction.";
  if (status === "closed")
    return "Closed: quantities are final. Enter the quotes, review the trades and confirm them.";
  if (hours !== "over")
    return `Elections are taken from ${terms.electionHours.opens} until ${terms.electionHours.closes}. The day can be closed after that.`;
  return `Elections are over. Key in any form that came in time, then close the day.${waitsForDesk ? "" : ` It closes by itself at ${terms.deadlines.final}.`}`;
}

export function DayHeader({ day }: { day: DayView }): ReactElement {
  const { round, date, status, hours } = day;
  const input = { roundId: round.id, date };
  const dates = tradingDays(round.terms).map((one) => one.date);
  const [previous, next] = [dates[dates.indexOf(date) - 1], dates[dates.indexOf(date) + 1]];
  const days = `/desk/rounds/${round.id}/days`;
  return (
    <Section
      title={`${formatDay(date)}, ${WINDOW_NAMES[day.window]}`}
      lead={describe(day)}
      actions={
        <>
          {status === "open" && hours !== "ahead" && (
            <ButtonLink href={`${days}/${date}/key-in`}>Key in a form</ButtonLink>
          )}
          {status === "open" && hours === "over" && (
            <CommandDialog
              review
              opener={{ variant: "primary" }}
              command="closeDay"
              input={input}
              label="Close the day"
              title={`Close ${formatDay(date)}`}
              submitLabel="Make the quantities final"
            />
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
          {previous && (
            <ButtonLink
              href={`${days}/${previous}`}
              aria-label={`Previous day, ${formatDayAndMonth(previous)}`}
            >
              ← {formatDayAndMonth(previous)}
            </ButtonLink>
          )}
          {next && (
            <ButtonLink href={`${days}/${next}`} aria-label={`Next day, ${formatDayAndMonth(next)}`}>
              {formatDayAndMonth(next)} →
            </ButtonLink>
          )}
        </>
      }
    >
      {hours === "running" && <WindowStatus terms={round.terms} now={day.now} />}
    </Section>
  );
}
