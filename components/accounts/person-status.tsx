import type { ReactElement } from "react";
import { Badge, type Tone } from "@/components/ui/status";
import type { PersonStatus } from "@/lib/operations/accounts/person-view";

export const STATUSES: Record<PersonStatus, { label: string; tone: Tone }> = {
  active: { label: "Active", tone: "good" },
  invited: { label: "Invited", tone: "info" },
  reset: { label: "Password reset", tone: "info" },
  "link-expired": { label: "Link expired", tone: "warn" },
  deactivated: { label: "Deactivated", tone: "neutral" },
};

export function StatusBadge({ status }: { status: PersonStatus }): ReactElement {
  return <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>;
}
