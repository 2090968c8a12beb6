"use client";

import type { ReactElement } from "react";
import { useServerTime } from "@/components/shell/use-server-time";
import { Badge, type Tone } from "@/components/ui/status";
import { formatDay, formatTime } from "@/lib/exact/format";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { electionTimes, isSuspended, nextTradingDay } from "@/lib/rules/calendar";
import { WINDOW_NAMES, type RoundTerms } from "@/lib/rules/terms";

const DAY_MS = 86_400_000;
const HURRY_MS = 10 * 60_000;

/** 1:44:07, rounded down so that it never promises a second that is not there. */
function countdown(ms: number): string {
  return new Date(ms).toISOString().slice(11, 19).replace(/^0/, "");
}

function describe(
  terms: RoundTerms,
  now: Date,
): { badge: string; tone: Tone; text: string; leftMs?: number } {
  const day = nextTradingDay(terms, now);
  if (!day) return { badge: "Ended", tone: "neutral", text: "Both windows of this round are over." };
  if (isSuspended(terms, now))
    return {
      badge: "Suspended",
      tone: "bad",
      text: "No election is taken until the desk resumes the window.",
    };
  const { opensAt, closesAt } = electionTimes(terms, day.date);
  const name = WINDOW_NAMES[day.window];
  if (now >= opensAt)
    return {
      badge: "Open",
      tone: "good",
      text: `${name}, ${formatDay(day.date)}. Closes at ${formatTime(closesAt)}.`,
      leftMs: closesAt.getTime() - now.getTime(),
    };
  const leftMs = opensAt.getTime() - now.getTime();
  return {
    badge: "Closed",
    tone: "neutral",
    text: `The ${name} next opens on ${formatDay(day.date)} at ${formatTime(opensAt)}.`,
    leftMs: leftMs < DAY_MS ? leftMs : undefined,
  };
}

/** Whether the window is open, with a countdown by the server's clock. */
export function WindowStatus({ terms, now }: { terms: RoundTerms; now: IsoInstant }): ReactElement {
  const { badge, tone, text, leftMs } = describe(terms, useServerTime(now));
  const open = badge === "Open";
  return (
    <div className="min-w-0">
      <p className="flex flex-wrap items-center gap-x-3">
        <span role="status">
          <Badge tone={tone}>Window {badge.toLowerCase()}</Badge>
        </span>
        {leftMs !== undefined && (
          <span
            role="timer"
            className={`text-xl font-semibold ${open && leftMs < HURRY_MS ? "text-bad" : ""}`}
          >
            {countdown(leftMs)}{" "}
            <span className="text-muted text-sm font-normal">{open ? "left" : "until it opens"}</span>
          </span>
        )}
      </p>
      <p className="text-muted">{text}</p>
    </div>
  );
}
