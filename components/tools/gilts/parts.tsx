import type { ReactElement, ReactNode } from "react";
import { Empty } from "@/components/ui/page";
import { Working } from "@/components/ui/working";
import type { WorkingStep } from "@/lib/calculators/working";
import type { Outcome } from "../attempt";
import { ProblemList } from "../problem-list";
import { Steps } from "../steps";

/** A figure that opens its steps. */
export function Figure({
  title,
  steps,
  children,
}: {
  title: string;
  steps: WorkingStep[];
  children: ReactNode;
}): ReactElement {
  return (
    <Working figure={children} title={title}>
      <Steps steps={steps} />
    </Working>
  );
}

/** One part's result, or why it has none. */
export function Result<Value>({
  of,
  children,
}: {
  of: Outcome<Value>;
  children: (result: Value) => ReactNode;
}): ReactNode {
  if (of.result !== null) return children(of.result);
  return of.problems.length > 0 ? (
    <ProblemList problems={of.problems} />
  ) : (
    <Empty>This waits for an error above to be mended.</Empty>
  );
}

export function Stack({ children }: { children: ReactNode }): ReactElement {
  return <div className="flex min-w-0 flex-col gap-3">{children}</div>;
}

export function Group({
  title,
  hint,
  children,
}: {
  title: string;
  hint?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="flex min-w-0 flex-col gap-2">
      <div>
        <h3 className="font-semibold">{title}</h3>
        {hint && <p className="text-muted text-xs">{hint}</p>}
      </div>
      {children}
    </div>
  );
}
