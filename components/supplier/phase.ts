import { irishDate } from "@/lib/exact/irish-time";
import type { SupplierHome } from "@/lib/operations/elections/get-supplier-home";

export type Phase = "before" | "initial" | "between" | "supplemental" | "after";

/** A window lasts from the start of its first day until its last elections close. */
export function phaseOf({ round: { terms }, nextDay, now }: SupplierHome): Phase {
  if (!nextDay) return "after";
  const today = irishDate(now);
  if (nextDay.window === "initial") return today < terms.window.first ? "before" : "initial";
  return today < terms.supplementalWindow.first ? "between" : "supplemental";
}
