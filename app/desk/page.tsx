import type { Metadata } from "next";
import type { ReactElement } from "react";
import { TaskList } from "@/components/desk/task-list";
import { TodayDetail } from "@/components/desk/today-detail";
import { TodayHeadlines } from "@/components/desk/today-headlines";
import { DutyRecord } from "@/components/duties/duty-record";
import { RoundPicker } from "@/components/shell/round-picker";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { ButtonLink } from "@/components/ui/button";
import { Page, Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { listDuties } from "@/lib/operations/duties/duties";
import { getToday } from "@/lib/operations/duties/get-today";
import { listTasks } from "@/lib/operations/duties/list-tasks";
import { currentRound } from "@/lib/web/current-round";
import { query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Duties" };

export default async function DeskHomePage({ searchParams }: PageProps): Promise<ReactElement> {
  const { tasks, mailWarning } = await query(listTasks, {});
  const selection = await currentRound(searchParams);
  const { round } = selection;
  const today = round && (await query(getToday, { roundId: round.id }));
  const duties = round ? await query(listDuties, { roundId: round.id }) : [];
  const actions = round ? (
    <>
      <RoundPicker {...selection} />
      <ButtonLink href={`/desk/rounds/${round.id}`}>Round overview</ButtonLink>
    </>
  ) : (
    <ButtonLink variant={tasks.length === 0 ? "primary" : "plain"} href="/desk/rounds/new">
      Create a round
    </ButtonLink>
  );
  return (
    <Page
      title="The desk"
      lead={round?.name ?? "No round is open. Create one, add its suppliers and formulae, then open it."}
      actions={
        <>
          {actions}
          <ButtonLink href="/desk/mail">Mail</ButtonLink>
        </>
      }
    >
      <AutoRefresh seconds={15} />
      {today && <TodayHeadlines today={today} duties={duties} />}
      <Section title="To do now">
        <TaskList tasks={tasks} />
      </Section>
      {mailWarning && <Alert tone="neutral">{mailWarning}</Alert>}
      {today && <TodayDetail today={today} />}
      <DutyRecord duties={duties} />
    </Page>
  );
}
