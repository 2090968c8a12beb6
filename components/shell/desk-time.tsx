"use client";

import type { ReactElement } from "react";
import { formatDay, formatTime } from "@/lib/exact/format";
import { irishDate, type IsoInstant } from "@/lib/exact/irish-time";
import { useServerTime } from "./use-server-time";

export function DeskTime({ now }: { now: IsoInstant }): ReactElement {
  const time = useServerTime(now);
  return (
    <span className="whitespace-nowrap" title="The server's clock, in Irish time">
      {formatDay(irishDate(time))}, {formatTime(time)}
    </span>
  );
}
