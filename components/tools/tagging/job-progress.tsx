"use client";

import { useSyncExternalStore, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Progress } from "@/components/ui/status";
import type { Job } from "./use-job";

export function JobProgress({ label, job }: { label: string; job: Job }): ReactElement | null {
  const { running, meter, stop } = job;
  const percent = useSyncExternalStore(meter.subscribe, meter.get, meter.get);
  if (!running) return null;
  return (
    <div className="flex items-center gap-3">
      <div className="flex-1">
        <Progress label={label} done={percent} total={100} />
      </div>
      {stop && (
        <Button small onClick={stop}>
          Stop
        </Button>
      )}
    </div>
  );
}
