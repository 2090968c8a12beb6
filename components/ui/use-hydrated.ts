import { useSyncExternalStore } from "react";

const subscribe = (): (() => void) => () => undefined;

/** False until the page's script runs. A control that is used before then would drop the input. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
}
