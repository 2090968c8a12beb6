import Link from "next/link";
import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { CoverAlerts } from "@/components/supplier/cover-alerts";
import { CoverFigures } from "@/components/supplier/cover-figures";
import { Facts, Stat, Stats } from "@/components/ui/facts";
import { Actions } from "@/components/ui/page";
import { Alert, Badge, Bullets } from "@/components/ui/status";
import { Working } from "@/components/ui/working";
import { formatCount, formatDay } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import type { ParticipantView } from "@/lib/operations/suppliers/get-participant";
import { PAPER_NAMES, PAPERS } from "@/lib/rules/papers";

function FirstDay({ round, standing: { papers, firstTradingDay } }: ParticipantView): ReactElement {
  return (
    <Working figure={firstTradingDay ? formatDay(firstTradingDay) : "No day yet"} title="First trading day">
      <p>
        Trading may start {formatCount(round.terms.deadlines.papersBusinessDays, "business day")} after the
        last of the papers is received (section 3)
        {papers.newEntrant && ", and for a new entrant only in the Supplemental Window (section 7)"}.
      </p>
      <Facts
        facts={PAPERS.map((paper) => [
          PAPER_NAMES[paper],
          papers[paper] ? formatDay(papers[paper]) : "Not received",
        ])}
      />
    </Working>
  );
}

export function ParticipantHeading({ view }: { view: ParticipantView }): ReactElement {
  const { round, standing, removable } = view;
  const { name, supplierId, holdUps } = standing;
  const list = `/desk/rounds/${round.id}/suppliers`;
  return (
    <>
      <div className="flex flex-wrap items-end justify-between gap-3">
        <div className="min-w-0">
          <Link href={list} className="link inline-block py-0.5 print:hidden">
            ← All suppliers in the round
          </Link>
          <Actions>
            <h2 className="min-w-0 text-lg font-semibold">{name}</h2>
            {standing.papers.newEntrant && <Badge tone="info">New entrant</Badge>}
            {holdUps.length === 0 && <Badge tone="good">Ready</Badge>}
          </Actions>
        </div>
        {removable && (
          <CommandDialog
            command="removeParticipant"
            input={{ roundId: round.id, supplierId }}
            label="Take out of the round"
            title={`Take ${name} out of the round`}
            variant="danger"
            submitLabel="Take it out"
            next={list}
          >
            <p>
              The dates of its papers are discarded. The supplier and its people stay, and you can add it
              again.
            </p>
          </CommandDialog>
        )}
      </div>
      {holdUps.length > 0 && (
        <Alert
          tone="warn"
          title={view.isRetired ? "It is retired, and trades no more." : "It cannot trade yet."}
        >
          <Bullets items={holdUps} />
        </Alert>
      )}
      <CoverAlerts standing={standing} ledger={view.ledger} today={irishDate(view.now)} />
      <Stats>
        <Stat label="Papers allow trading from">
          <FirstDay {...view} />
        </Stat>
        <CoverFigures round={round} standing={standing} />
      </Stats>
    </>
  );
}
