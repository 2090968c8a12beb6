import type { IsoDate } from "@/lib/exact/dates";
import { formatDay } from "@/lib/exact/format";
import type { Actor } from "@/lib/ledger/base/actor";

/** Where the desk or a regulator sees a whole trading day. */
export function dayPageFor({ role }: Actor, roundId: string, date: IsoDate): { href: string; label: string } {
  const href =
    role === "regulator" ? `/reports/daily/${date}?round=${roundId}` : `/desk/rounds/${roundId}/days/${date}`;
  return { href, label: formatDay(date) };
}
