import { createContext, use, useEffect } from "react";
import type { Failure } from "./send";

/** The forms on this page that hold edits which are not saved, each with its button's label. */
const unsaved = new Map<string, string>();

/** The form around an action, whose edits that action is part of. */
export const OwnFormContext = createContext("");

export function useHoldsEdits(formId: string, saveLabel: string | null): void {
  useEffect(() => {
    if (saveLabel) unsaved.set(formId, saveLabel);
    return () => void unsaved.delete(formId);
  }, [formId, saveLabel]);
}

/** An action runs on what is stored, so it must stop while the page shows other figures. */
export function useUnsavedCheck(): () => Failure | undefined {
  const own = use(OwnFormContext);
  return () => {
    const [, label] = [...unsaved].find(([formId]) => formId !== own) ?? [];
    if (!label) return undefined;
    const message = `This page has changes that are not saved, so nothing was done. Choose “${label}” or “Discard changes” first.`;
    return { ok: false, code: "conflict", message, problems: [] };
  };
}
