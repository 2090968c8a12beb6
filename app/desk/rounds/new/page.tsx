import type { ReactElement } from "react";
import { NewRoundForm } from "@/components/setup/terms/draft-form";
import { StartingPointLinks } from "@/components/setup/terms/starting-point-links";
import { nextRoundLike, startingPoints } from "@/components/setup/terms/starting-points";
import { Page } from "@/components/ui/page";
import { listRoundSummaries } from "@/lib/operations/rounds/list-round-summaries";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "New round" };

export default async function NewRoundPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { from } = await searchParams;
  const { rounds, today } = await query(listRoundSummaries, {});
  const source = rounds.find(({ id }) => id === from) ?? rounds[0];
  const points = startingPoints(source);
  const chosen = points.find(({ key }) => key === from) ?? points[0];
  return (
    <Page
      title="New round"
      lead="It starts as a draft, which only the desk sees. Everything but its code can change until it opens."
      back={{ href: "/desk/rounds", label: "Rounds" }}
    >
      <StartingPointLinks
        points={points}
        chosen={chosen}
        others={rounds.filter((round) => round !== source)}
      />
      <NewRoundForm
        key={chosen.key}
        values={nextRoundLike(chosen.draft, today)}
        today={today}
        source={chosen.round}
      />
    </Page>
  );
}
