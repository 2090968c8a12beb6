import type { ReactElement } from "react";
import { DraftNote } from "@/components/elections/draft-note";
import { WindowStatus } from "@/components/elections/window-status";
import { ButtonLink } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { formatDay, formatTime } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import type { DraftView } from "@/lib/operations/elections/drafts";
import type { SupplierHome } from "@/lib/operations/elections/get-supplier-home";
import { windowOn } from "@/lib/rules/calendar";
import { gridCells } from "@/lib/rules/cells";
import { limitPercents, maximumElection } from "@/lib/rules/decide-lines";

/** Why there is no election to make now, or null if there is. */
export function whyNoElection({
  today,
  position,
  standing,
  canElect,
  round,
  now,
}: SupplierHome): string | null {
  if (today)
    return `Today’s election was received at ${formatTime(today.receivedAt, "seconds")}. It stands, and cannot be changed.`;
  if (!position) {
    return windowOn(round.terms, irishDate(now))
      ? "Today’s window has closed, and you have no election for today."
      : "Elections are taken on the morning of each trading day.";
  }
  const first = standing.firstTradingDay;
  if (first === null) return "You cannot elect until your papers are in order (section 3).";
  if (first > position.date)
    return `Your first trading day is ${formatDay(first)}${standing.papers.newEntrant ? ", since a new entrant elects only in the supplemental window" : ""}.`;
  return canElect ? null : "Only an authorised trader can elect. You have a viewer’s access.";
}

function advice({ position }: SupplierHome): string {
  if (!position || gridCells(maximumElection(position)).length > 0) return "You have not elected today.";
  return gridCells(limitPercents(position)).length > 0
    ? "Your cover allows nothing today. Ask the desk to record a top-up."
    : "Nothing is left for you to elect today.";
}

/** For when no election can be made now. */
export function DraftLink({ home, day, draft }: DraftView & { home: SupplierHome }): ReactElement | null {
  if (!day || !(draft || home.canElect)) return null;
  return (
    <ButtonLink href={`/supplier/draft?round=${home.round.id}`}>
      {draft ? "Open the draft" : `Prepare a draft for ${formatDay(day.date)}`}
    </ButtonLink>
  );
}

export function TodayCard({ home, day, draft }: DraftView & { home: SupplierHome }): ReactElement {
  const { round, today, position } = home;
  const blocked = whyNoElection(home);
  const hasMaximum = position !== null && gridCells(maximumElection(position)).length > 0;
  return (
    <section
      aria-label="Today"
      className="card flex flex-wrap items-center justify-between gap-x-8 gap-y-3 p-3 sm:p-4"
    >
      <WindowStatus terms={round.terms} now={home.now} />
      {round.status === "open" || today ? (
        <div className="flex flex-col gap-2 lg:items-end">
          <p>{blocked ?? advice(home)}</p>
          <Actions>
            {today && <ButtonLink href={`/elections/${today.reference}`}>See the receipt</ButtonLink>}
            {!blocked && (
              <ButtonLink variant="primary" href={`/supplier/elect?round=${round.id}`}>
                Make today’s election
              </ButtonLink>
            )}
            {blocked && <DraftLink home={home} day={day} draft={draft} />}
            {!blocked && draft && (
              <ButtonLink href={`/supplier/elect?round=${round.id}&fill=draft`}>
                Start from the draft
              </ButtonLink>
            )}
            {!blocked && hasMaximum && (
              <ButtonLink href={`/supplier/elect?round=${round.id}&fill=maximum`}>
                Start from today’s maximum
              </ButtonLink>
            )}
          </Actions>
        </div>
      ) : null}
      {day && draft && (
        <div className="basis-full">
          <DraftNote draft={draft} date={day.date} />
        </div>
      )}
    </section>
  );
}
