"use client";

import { useEffect, useState } from "react";
import type { IsoInstant } from "@/lib/exact/irish-time";

// The Back button shows a page again with its old stamp, which must not wind the clock back.
const firstSeen = new Map<IsoInstant, number>();

/** The server's time, ticking. It counts from the page's own stamp, so a wrong clock in the browser does not matter. */
export function useServerTime(stamp: IsoInstant): Date {
  const [elapsed, setElapsed] = useState({ stamp, ms: 0 });
  useEffect(() => {
    // The wall clock, unlike a monotonic one, keeps running while a laptop sleeps.
    const seenAt = firstSeen.get(stamp) ?? Date.now();
    firstSeen.set(stamp, seenAt);
    const timer = setInterval(() => setElapsed({ stamp, ms: Date.now() - seenAt }), 250);
    return () => clearInterval(timer);
  }, [stamp]);
  return new Date(Date.parse(stamp) + (elapsed.stamp === stamp ? elapsed.ms : 0));
}
