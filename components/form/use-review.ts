import { useState } from "react";
import { useWatch, type FieldValues, type UseFormReturn } from "react-hook-form";
import type { Effect } from "@/lib/ledger/review/effect";
import type { CommandName } from "@/lib/web/commands";
import { post, type Outcome } from "./send";

export interface Review {
  /** Of the fields as they now stand. Any edit takes it away. */
  effect: Effect | undefined;
  /** Asks for the effect, and gives nothing. Once that is on screen, it runs `commit` with its fingerprint. */
  step: <Result>(
    input: object,
    commit: (reviewed: string) => Promise<Outcome<Result>>,
  ) => Promise<Outcome<Result> | undefined>;
}

export function useReview<Values extends FieldValues>(
  command: CommandName,
  form: UseFormReturn<Values>,
): Review {
  const [seen, setSeen] = useState<{ typed: string; effect: Effect }>();
  useWatch({ control: form.control, disabled: !seen });
  const typed = (): string => JSON.stringify(form.getValues());
  const effect = seen?.typed === typed() ? seen.effect : undefined;
  return {
    effect,
    async step(input, commit) {
      if (effect) {
        const outcome = await commit(effect.fingerprint);
        // With no answer it may have been done, and the same request is the safe one to send again.
        if (outcome.ok || outcome.code !== "unknown") setSeen(undefined);
        return outcome;
      }
      const asked = typed();
      const outcome = await post<Effect>(`/api/commands/${command}/review`, input);
      if (!outcome.ok) return outcome;
      setSeen({ typed: asked, effect: outcome.result });
      return undefined;
    },
  };
}
