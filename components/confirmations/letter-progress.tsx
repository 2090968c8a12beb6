"use client";

import { useEffect, useState, type ReactElement } from "react";
import { sendCommand } from "@/components/form/send";
import { Progress } from "@/components/ui/status";

const POLL_MS = 1000;

/** Follows the job that draws a day's letters, and goes when it is done. */
export function LetterProgress({ roundId, date }: { roundId: string; date: string }): ReactElement | null {
  const [progress, setProgress] = useState({ done: 0, total: 0 });
  useEffect(() => {
    let watching = true;
    async function watch(): Promise<void> {
      while (watching) {
        const outcome = await sendCommand("getLetterProgress", { roundId, date });
        if (outcome.ok) setProgress(outcome.result);
        if (!outcome.ok || outcome.result.done === outcome.result.total) return;
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    }
    void watch();
    return () => void (watching = false);
  }, [roundId, date]);
  return progress.done < progress.total ? (
    <Progress label={`Drawing letters: ${progress.done} of ${progress.total}`} {...progress} />
  ) : null;
}
