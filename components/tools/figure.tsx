import type { ReactElement, ReactNode } from "react";
import { Working } from "@/components/ui/working";
import type { WorkingStep } from "@/lib/calculators/working";
import { Steps } from "./steps";

/** A function, when the steps should be worked out only if their dialog opens. */
type LazySteps = WorkingStep[] | (() => WorkingStep[]);

function OpenedSteps({ steps }: { steps: LazySteps }): ReactElement {
  return <Steps steps={typeof steps === "function" ? steps() : steps} />;
}

/** A figure that opens its steps. */
export function Figure({
  title,
  steps,
  children,
}: {
  title: string;
  steps: LazySteps;
  children: ReactNode;
}): ReactElement {
  return (
    <Working figure={children} title={title}>
      <OpenedSteps steps={steps} />
    </Working>
  );
}
