import { useEffect, useEffectEvent } from "react";
import { keepInTab, keptInTab } from "@/components/ui/tab-storage";
import { attempt } from "./attempt";
import { decodeWork, encodeWork } from "./saved-work";
import type { ToolWork } from "./use-tool";

const TOO_LARGE = "too large";

/** Carries the work through a reload, or a visit to another page. `onLost` hears why, if it could not. */
export function useKeptWork<Data>(work: ToolWork<Data>, onLost: (message: string) => void): void {
  const name = work.keptAs ?? work.format.id;
  const encode = useEffectEvent(() => encodeWork(work.format, work.current()));

  const restore = useEffectEvent(() => {
    const text = keptInTab(name);
    if (text === null) return;
    const { result } = attempt(() => decodeWork(work.format, text));
    if (result !== null) work.load(result);
    else if (text === TOO_LARGE)
      onLost("Your work was too large for this tab to keep. To come back to such work, save it as a file.");
    else onLost("What was here before could not be brought back.");
  });

  useEffect(() => {
    const untouched = encode();
    restore();
    // On leaving and not on each key, since the work can be megabytes.
    function keep(): void {
      const text = encode();
      if (!keepInTab(name, text === untouched ? null : text)) keepInTab(name, TOO_LARGE);
    }
    window.addEventListener("pagehide", keep);
    document.addEventListener("visibilitychange", keep);
    return () => {
      keep();
      window.removeEventListener("pagehide", keep);
      document.removeEventListener("visibilitychange", keep);
    };
  }, [name]);
}
