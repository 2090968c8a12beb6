import { newKey } from "@/components/form/send";
import { keepInTab, keptInTab } from "@/components/ui/tab-storage";
import type { Grid } from "@/lib/rules/cells";

/** What the tab remembers of an election until it has a receipt, so that a reload loses nothing. */
export interface Unsent {
  typed: Grid;
  /** The last attempt to send. The same election goes again under the same key, and so is received once. */
  attempt?: { key: string; sent: string };
}

export function loadUnsent(name: string): Unsent | null {
  return JSON.parse(keptInTab(name) ?? "null") as Unsent | null;
}

export function saveUnsent(name: string, unsent: Unsent | null): void {
  keepInTab(name, unsent && JSON.stringify(unsent));
}

/** The earlier attempt if it was for the same thing, and otherwise a new one. */
export function attemptFor(election: object, earlier: Unsent["attempt"]): NonNullable<Unsent["attempt"]> {
  const sent = JSON.stringify(election);
  if (earlier?.sent === sent) return earlier;
  return { key: newKey(), sent };
}
