import type { Grid } from "@/lib/rules/cells";

/** What the tab remembers of an election until it has a receipt, so that a reload loses nothing. */
export interface Draft {
  typed: Grid;
  /** The last attempt to send. The same election goes again under the same key, and so is received once. */
  attempt?: { key: string; sent: string };
}

// Storage can be switched off or full. The form then works as before, but does not survive a reload.
function withStorage<Result>(work: (storage: Storage) => Result): Result | null {
  try {
    return work(window.sessionStorage);
  } catch {
    return null;
  }
}

export function loadDraft(name: string): Draft | null {
  return withStorage((storage) => JSON.parse(storage.getItem(name) ?? "null") as Draft | null);
}

export function saveDraft(name: string, draft: Draft | null): void {
  withStorage((storage) => (draft ? storage.setItem(name, JSON.stringify(draft)) : storage.removeItem(name)));
}

/** The earlier attempt if it was for the same thing, and otherwise a new one. */
export function attemptFor(election: object, earlier: Draft["attempt"]): NonNullable<Draft["attempt"]> {
  const sent = JSON.stringify(election);
  if (earlier?.sent === sent) return earlier;
  // Not randomUUID, which a browser offers only over HTTPS and on localhost.
  return { key: crypto.getRandomValues(new Uint32Array(4)).join("-"), sent };
}
