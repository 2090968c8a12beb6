"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactElement } from "react";
import { sendCommand } from "@/components/form/send";
import { Progress } from "@/components/ui/status";
import type { IssueProgress as Steps } from "@/lib/operations/statements/issue-statements";

const POLL_MS = 700;

/** Follows the job that settles a month and draws its statements, and reloads the page's data after each part. */
export function IssueProgress({
  roundId,
  month,
  start,
}: {
  roundId: string;
  month: string;
  start: Steps;
}): ReactElement {
  const router = useRouter();
  const [{ settling, drawn, statements }, setSteps] = useState(start);
  useEffect(() => {
    let watching = true;
    async function watch(): Promise<void> {
      let wasSettling = true;
      while (watching) {
        const outcome = await sendCommand("getIssueProgress", { roundId, month });
        if (outcome.ok) {
          const steps = outcome.result;
          const finished = !steps.settling && steps.drawn === steps.statements;
          setSteps(steps);
          if (finished || wasSettling !== steps.settling) router.refresh();
          if (finished) return;
          wasSettling = steps.settling;
        } else if (outcome.code === "unauthenticated") return;
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    }
    void watch();
    return () => void (watching = false);
  }, [roundId, month, router]);
  return settling ? (
    <Progress label="Settling the month" done={0} total={1} />
  ) : (
    <Progress label={`Drawing statements: ${drawn} of ${statements}`} done={drawn} total={statements} />
  );
}
