import { useRouter } from "next/navigation";
import { useState } from "react";
import { keepInTab } from "@/components/ui/tab-storage";
import type { Plan } from "@/lib/calculators/planner/plan";
import type { Saved } from "../origins";
import { encodeWork } from "../saved-work";
import { useTool, type Tool } from "../use-tool";
import { withTodaysPosition } from "./reopen";
import { calculate, EXAMPLE, INPUTS, valuesSchema, type PlannerValues } from "./values";

const FORMAT = { id: "planner", version: 1, schema: valuesSchema };
const CALCULATOR = { example: EXAMPLE, inputs: INPUTS, calculate };

function keptAs(roundId = ""): string {
  return `${FORMAT.id} ${roundId}`;
}

/** `own` is the supplier's position today, and `ownRoundIds` are the rounds in which it has one. */
export function usePlan(
  own: PlannerValues | null,
  ownRoundIds: string[],
): Tool<PlannerValues, Plan> & { positionMoved: boolean } {
  const router = useRouter();
  const tool = useTool(FORMAT, CALCULATOR, own ?? EXAMPLE);
  const [positionMoved, setPositionMoved] = useState(false);

  function load(saved: Saved<PlannerValues>): void {
    const { roundId } = saved;
    setPositionMoved(roundId === own?.roundId && saved.position !== own.position);
    if (roundId === own?.roundId) return tool.work.load(withTodaysPosition(saved, own));
    if (!ownRoundIds.includes(roundId) || !keepInTab(keptAs(roundId), encodeWork(FORMAT, saved)))
      return tool.work.load(saved);
    // That round's page reads the position, and finds the plan waiting in the tab.
    router.push(`/tools/planner?round=${roundId}`);
  }

  return {
    ...tool,
    positionMoved,
    work: { ...tool.work, keptAs: keptAs(own?.roundId), load },
  };
}
