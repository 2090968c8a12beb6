"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactElement } from "react";
import { sendCommand } from "@/components/form/send";
import { Progress } from "@/components/ui/status";
import type { IssueProgress as Steps } from "@/lib/operations/statements/issue-statements";

const POLL_MS = 700;

/** Follows the job that draws a month's statements, and reloads the page's data when it is done. */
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
  const [{ drawn, statements }, setSteps] = useState(start);
  useEffect(() => {
    let watching = true;
    async function watch(): Promise<void> {
      while (watching) {
        const outcome = await sendCommand("getIssueProgress", { roundId, month });
        if (outcome.ok) {
          const steps = outcome.result;
          setSteps(steps);
          if (steps.drawn === steps.statements) return router.refresh();
        } else if (outcome.code === "unauthenticated") return;
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    }
    void watch();
    return () => void (watching = false);
  }, [roundId, month, router]);
  return <Progress label={`Drawing statements: ${drawn} of ${statements}`} done={drawn} total={statements} />;
}
