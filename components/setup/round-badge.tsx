import type { ReactElement } from "react";
import { Badge, type Tone } from "@/components/ui/status";
import type { RoundStatus } from "@/lib/ledger/rounds/round-summary";

export const ROUND_STATUSES: Record<RoundStatus, { label: string; tone: Tone }> = {
  draft: { label: "Draft", tone: "warn" },
  open: { label: "Open", tone: "good" },
  ended: { label: "Ended", tone: "neutral" },
};

export function RoundBadge({ status }: { status: RoundStatus }): ReactElement {
  const { label, tone } = ROUND_STATUSES[status];
  return <Badge tone={tone}>{label}</Badge>;
}
