import Link from "next/link";
import type { ReactElement } from "react";
import { Stat, Stats } from "@/components/ui/facts";
import { Alert } from "@/components/ui/status";
import { formatDay, formatInstant, formatNumber, formatTime } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import type { Duty } from "@/lib/operations/duties/duties";
import type { Today } from "@/lib/operations/duties/get-today";
import { electionTimes, nextTradingDay } from "@/lib/rules/calendar";

function nextDeadline({ round, now }: Today, duties: Duty[]): { name: string; at: Date } | undefined {
  const moment = new Date(now);
  const next = nextTradingDay(round.terms, moment);
  const hours = next && electionTimes(round.terms, next.date);
  return [
    ...(hours
      ? [
          { name: "Elections open", at: hours.opensAt },
          { name: "Elections close", at: hours.closesAt },
        ]
      : []),
    ...duties.filter(({ metAt }) => !metAt).map(({ name, dueAt }) => ({ name, at: new Date(dueAt) })),
  ]
    .filter(({ at }) => at > moment)
    .sort((a, b) => a.at.getTime() - b.at.getTime())[0];
}

export function TodayHeadlines({ today, duties }: { today: Today; duties: Duty[] }): ReactElement {
  const { round, now, day, shortOfCover, disputes, unaccepted } = today;
  const suspension = round.terms.suspensions.find(({ until }) => until === null);
  const deadline = nextDeadline(today, duties);
  const elected = day?.suppliers.filter(({ reference }) => reference).length;
  return (
    <>
      {suspension && (
        <Alert tone="bad" title="The window is suspended">
          No election has been taken since {formatInstant(suspension.from)}.{" "}
          <Link href={`/desk/rounds/${round.id}`} prefetch={false} className="link">
            Resume it from the round’s overview
          </Link>
          .
        </Alert>
      )}
      <Stats>
        <Stat label="Next deadline" note={deadline?.name}>
          {!deadline
            ? "None"
            : irishDate(deadline.at) === irishDate(now)
              ? `${formatTime(deadline.at)} today`
              : formatInstant(deadline.at)}
        </Stat>
        {day && (
          <Stat label="Elected today" note={formatDay(day.date)}>
            {elected} of {day.suppliers.length}
          </Stat>
        )}
        {round.status === "open" && <Stat label="Short of cover">{shortOfCover.length}</Stat>}
        <Stat
          label="Open disputes"
          note={disputes[0] && `The oldest is of ${formatDay(irishDate(disputes[0].askedAt))}`}
        >
          {disputes.length}
        </Stat>
        <Stat label="Letters not accepted" note="After two business days">
          {formatNumber(unaccepted.reduce((total, { letters }) => total + letters, 0))}
        </Stat>
      </Stats>
    </>
  );
}
