import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Progress } from "@/components/ui/status";

export function JobProgress({
  label,
  job,
}: {
  label: string;
  job: { percent: number | null; stop?: () => void };
}): ReactElement | null {
  if (job.percent === null) return null;
  return (
    <div className="flex items-center gap-3">
      <div className="flex-1">
        <Progress label={label} done={job.percent} total={100} />
      </div>
      {job.stop && (
        <Button small onClick={job.stop}>
          Stop
        </Button>
      )}
    </div>
  );
}
